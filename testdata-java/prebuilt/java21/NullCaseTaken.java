// `null` goes to the case that takes the second lock.
// expect: deadlock
package java21.nullcasetaken;

public class NullCaseTaken {
  enum Mode { QUIET, LOUD }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(null); } } // !

  private void route(Mode subject) {
    switch (subject) {
      case null -> { synchronized (log) {} }
      default -> {}
    }
  }
}
