// Each thread keeps a permit of one pool while it waits for the other, and both can run out.
// expect: wait-deadlock
package waits.twopoolsofpermits;

import java.util.concurrent.Semaphore;

public class TwoPoolsOfPermits {
  private final Semaphore readers = new Semaphore(2), writers = new Semaphore(2);

  public void copy() {
    readers.acquireUninterruptibly();
    writers.acquireUninterruptibly(); // !
    writers.release();
    readers.release();
  }

  public void restore() {
    writers.acquireUninterruptibly();
    readers.acquireUninterruptibly(); // !
    readers.release();
    writers.release();
  }
}
