// The loop never ends, and one way round it keeps the lock.
// expect: lock-leak
package leaks.workerskipsunlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WorkerSkipsUnlock implements Runnable {
  private final Lock lock = new ReentrantLock();
  private int waiting;

  public void run() {
    while (true) {
      lock.lock();
      if (waiting == 0) { continue; }
      waiting--;
      lock.unlock();
    }
  }
}
