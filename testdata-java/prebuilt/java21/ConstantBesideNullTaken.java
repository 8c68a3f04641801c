// No label has the constant, so the default takes the second lock.
// expect: deadlock
package java21.constantbesidenulltaken;

public class ConstantBesideNullTaken {
  enum Mode { QUIET, LOUD }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(Mode.LOUD); } } // !

  private void route(Mode subject) {
    switch (subject) {
      case null -> {}
      case QUIET -> {}
      default -> { synchronized (log) {} }
    }
  }
}
