// Under the first lock, the constant fails the test that leads to the second.
// expect: none
package locks.equalsconstantfails;

public class EqualsConstantFails {
  private enum Mode { BUFFERED, FLUSHED }

  private final Object buffer = new Object();
  private final Object disk = new Object();

  private void write(Mode mode) {
    if (Mode.FLUSHED.equals(mode)) synchronized (disk) {}
  }

  public void append() { synchronized (buffer) { write(Mode.BUFFERED); } }

  public void roll() { synchronized (disk) { synchronized (buffer) {} } }
}
