// One object has one mode for life.
// expect: none
package locks.finalmodekeepsapart;

public class FinalModeKeepsApart {
  public enum Mode { READ, WRITE }

  private final Object a = new Object();
  private final Object b = new Object();
  private final Mode mode;

  public FinalModeKeepsApart(Mode mode) { this.mode = mode; }

  public void read() {
    if (mode == Mode.READ) synchronized (a) { synchronized (b) {} }
  }

  public void write() {
    if (mode == Mode.WRITE) synchronized (b) { synchronized (a) {} }
  }
}
