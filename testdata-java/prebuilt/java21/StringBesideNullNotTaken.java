// Another string has the case that takes the second lock.
// expect: none
package java21.stringbesidenullnottaken;

public class StringBesideNullNotTaken {
  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route("quiet"); } }

  private void route(String subject) {
    switch (subject) {
      case null -> {}
      case "loud" -> { synchronized (log) {} }
      default -> {}
    }
  }
}
