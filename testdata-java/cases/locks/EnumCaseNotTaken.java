// Under the first lock, the constant leads to a case that takes none.
// expect: none
package locks.enumcasenottaken;

public class EnumCaseNotTaken {
  private enum Mode { BUFFERED, FLUSHED, DROPPED }

  private final Object buffer = new Object();
  private final Object disk = new Object();

  private void write(Mode mode) {
    switch (mode) {
      case FLUSHED:
        synchronized (disk) {}
        break;
      case BUFFERED:
        Thread.yield();
        break;
      default:
    }
  }

  public void append() {
    synchronized (buffer) {
      write(Mode.BUFFERED);
      write(Mode.DROPPED);
    }
  }

  public void flush() { write(Mode.FLUSHED); }

  public void roll() {
    synchronized (disk) { synchronized (buffer) {} }
  }
}
