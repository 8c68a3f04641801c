// A constant never goes to the case for `null`.
// expect: none
package java21.nullcasenottaken;

public class NullCaseNotTaken {
  enum Mode { QUIET, LOUD }

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(Mode.LOUD); } }

  private void route(Mode subject) {
    switch (subject) {
      case null -> { synchronized (log) {} }
      default -> {}
    }
  }
}
