// Both ways round the loop release the lock.
// expect: none
package leaks.workerunlockseachturn;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WorkerUnlocksEachTurn implements Runnable {
  private final Lock lock = new ReentrantLock();
  private int waiting;

  public void run() {
    while (true) {
      lock.lock();
      if (waiting == 0) { lock.unlock(); continue; }
      waiting--;
      lock.unlock();
    }
  }
}
