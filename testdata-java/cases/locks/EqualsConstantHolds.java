// The constant passes the test that leads to the second lock.
// expect: deadlock
package locks.equalsconstantholds;

public class EqualsConstantHolds {
  private enum Mode { BUFFERED, FLUSHED }

  private final Object buffer = new Object();
  private final Object disk = new Object();

  private void write(Mode mode) {
    if (Mode.FLUSHED.equals(mode)) synchronized (disk) {} // !
  }

  public void append() { synchronized (buffer) { write(Mode.FLUSHED); } }

  public void roll() { synchronized (disk) { synchronized (buffer) {} } }
}
