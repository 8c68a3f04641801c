// Both orders are taken in one mode.
// expect: deadlock
package order.caseagainstsamemode;

public class CaseAgainstSameMode {
  public enum Mode { PUSH, PULL }

  private final Object source = new Object(), sink = new Object();
  private final Mode mode;

  public CaseAgainstSameMode(Mode mode) { this.mode = mode; }

  public void move() {
    switch (mode) {
      case PUSH: synchronized (source) { synchronized (sink) {} } break;
      default:
    }
  }

  public void drain() {
    if (mode == Mode.PUSH) synchronized (sink) { synchronized (source) {} }
  }
}
