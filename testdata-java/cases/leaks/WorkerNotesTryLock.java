// The flag ends the inner loop once the lock is taken.
// expect: none
package leaks.workernotestrylock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WorkerNotesTryLock implements Runnable {
  private final Lock lock = new ReentrantLock();
  private boolean needsFlush;
  private int queued;

  public void run() {
    while (true) {
      while (!needsFlush) {
        if (lock.tryLock()) {
          if (queued > 0) needsFlush = true;
          else lock.unlock();
        }
      }
      needsFlush = false;
      lock.unlock();
    }
  }
}
