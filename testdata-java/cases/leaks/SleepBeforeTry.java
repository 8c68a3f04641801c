// The sleep can throw with the lock held.
// expect: lock-leak
package leaks.sleepbeforetry;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SleepBeforeTry {
  private final Lock lock = new ReentrantLock();
  private final AtomicReference<Thread> owner = new AtomicReference<>();

  public void send(Runnable event) {
    try {
      if (lock.tryLock(1, TimeUnit.SECONDS)) { // !
        Thread.sleep(1);
        try { event.run(); } finally { lock.unlock(); }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }
}
