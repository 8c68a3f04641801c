// All threads take one case, since the mode is final.
// expect: none
package order.modeinswitch;

public class ModeInSwitch {
  public enum Mode { PUSH, PULL, IDLE }

  private final Object source = new Object(), sink = new Object();
  private final Mode mode;

  public ModeInSwitch(Mode mode) { this.mode = mode; }

  public void move() {
    switch (mode) {
      case PUSH: synchronized (source) { synchronized (sink) {} } break;
      case IDLE: break;
      default: synchronized (sink) { synchronized (source) {} }
    }
  }
}
