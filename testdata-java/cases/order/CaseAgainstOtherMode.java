// The two orders need different values of a final field.
// expect: none
package order.caseagainstothermode;

public class CaseAgainstOtherMode {
  public enum Mode { PUSH, PULL }

  private final Object source = new Object(), sink = new Object();
  private final Mode mode;

  public CaseAgainstOtherMode(Mode mode) { this.mode = mode; }

  public void move() {
    switch (mode) {
      case PUSH: synchronized (source) { synchronized (sink) {} } break;
      default:
    }
  }

  public void drain() {
    if (mode == Mode.PULL) synchronized (sink) { synchronized (source) {} }
  }
}
