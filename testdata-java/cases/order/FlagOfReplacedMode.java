// The flag is final, but its holder is replaced while threads run.
// expect: deadlock
package order.flagofreplacedmode;

public class FlagOfReplacedMode {
  public static final class Mode {
    final boolean isPush;
    public Mode(boolean isPush) { this.isPush = isPush; }
  }

  private final Object source = new Object(), sink = new Object();
  private volatile Mode mode = new Mode(true);

  public void setMode(Mode mode) { this.mode = mode; }

  private void move(Mode now) {
    if (now.isPush) synchronized (source) { synchronized (sink) {} }
    else synchronized (sink) { synchronized (source) {} }
  }

  public void move() { move(mode); }
}
