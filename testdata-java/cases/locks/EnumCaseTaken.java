// The constant leads to the case that takes the second lock.
// expect: deadlock
package locks.enumcasetaken;

public class EnumCaseTaken {
  private enum Mode { BUFFERED, FLUSHED, DROPPED }

  private final Object buffer = new Object();
  private final Object disk = new Object();

  private void write(Mode mode) {
    switch (mode) {
      case FLUSHED:
        synchronized (disk) {} // !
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
      write(Mode.FLUSHED);
    }
  }

  public void flush() { write(Mode.FLUSHED); }

  public void roll() {
    synchronized (disk) { synchronized (buffer) {} }
  }
}
