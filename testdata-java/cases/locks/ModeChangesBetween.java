// The mode can change between the two tests.
// expect: deadlock
package locks.modechangesbetween;

public class ModeChangesBetween {
  public enum Mode { READ, WRITE }

  private final Object a = new Object();
  private final Object b = new Object();
  private volatile Mode mode;

  public ModeChangesBetween(Mode mode) { this.mode = mode; }

  public void flip() { mode = Mode.WRITE; }

  public void read() {
    if (mode == Mode.READ) synchronized (a) { synchronized (b) {} }
  }

  public void write() {
    if (mode == Mode.WRITE) synchronized (b) { synchronized (a) {} }
  }
}
