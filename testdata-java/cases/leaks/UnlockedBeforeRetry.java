// The lock is released before the handler goes round the loop to the monitor.
// expect: none
package leaks.unlockedbeforeretry;

import java.util.concurrent.locks.*;

public class UnlockedBeforeRetry {
  private final Lock lock = new ReentrantLock();

  public void loop() {
    while (true) {
      try {
        lock.lock();
        try { Thread.sleep(1); } finally { lock.unlock(); }
        synchronized (this) {}
      } catch (InterruptedException e) {
        synchronized (this) {}
      }
    }
  }

  public synchronized void poke() { lock.lock(); lock.unlock(); }
}
