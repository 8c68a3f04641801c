// The cycle needs the mode to change between the two tests, so it is not of high confidence.
// expect: none
// flags: --confidence high
package locks.modechangeisnotsure;

public class ModeChangeIsNotSure {
  public enum Mode { READ, WRITE }

  private final Object a = new Object();
  private final Object b = new Object();
  private volatile Mode mode;

  public ModeChangeIsNotSure(Mode mode) { this.mode = mode; }

  public void flip() { mode = Mode.WRITE; }

  public void read() {
    if (mode == Mode.READ) synchronized (a) { synchronized (b) {} }
  }

  public void write() {
    if (mode == Mode.WRITE) synchronized (b) { synchronized (a) {} }
  }
}
