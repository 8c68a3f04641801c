// Each caller picks a case of its own.
// expect: deadlock
package order.argumentinswitch;

public class ArgumentInSwitch {
  public enum Mode { PUSH, PULL, IDLE }

  private final Object source = new Object(), sink = new Object();
  private final Mode mode;

  public ArgumentInSwitch(Mode mode) { this.mode = mode; }

  public void move(Mode mode) {
    switch (mode) {
      case PUSH: synchronized (source) { synchronized (sink) {} } break;
      case IDLE: break;
      default: synchronized (sink) { synchronized (source) {} }
    }
  }
}
