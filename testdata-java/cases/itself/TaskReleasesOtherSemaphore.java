// The task gives back a slot, and not the permit that is taken twice.
// expect: self-deadlock
package itself.taskreleasesothersemaphore;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

public class TaskReleasesOtherSemaphore {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore slots = new Semaphore(8);
  private int count;

  public int add(Executor pool) {
    slots.acquireUninterruptibly();
    mutex.acquireUninterruptibly();
    try {
      pool.execute(() -> slots.release());
      return size();
    } finally {
      mutex.release();
    }
  }

  private int size() {
    mutex.acquireUninterruptibly(); // !
    try {
      return count;
    } finally {
      mutex.release();
    }
  }
}
