// The string has the case that takes the second lock.
// expect: deadlock
package java21.stringbesidenulltaken;

public class StringBesideNullTaken {
  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route("loud"); } } // !

  private void route(String subject) {
    switch (subject) {
      case null -> {}
      case "loud" -> { synchronized (log) {} }
      default -> {}
    }
  }
}
