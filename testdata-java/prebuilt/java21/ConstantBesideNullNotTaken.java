// The constant has a case of its own, so the default is not reached.
// expect: none
package java21.constantbesidenullnottaken;

public class ConstantBesideNullNotTaken {
  enum Mode { QUIET, LOUD }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(Mode.QUIET); } }

  private void route(Mode subject) {
    switch (subject) {
      case null -> {}
      case QUIET -> {}
      default -> { synchronized (log) {} }
    }
  }
}
