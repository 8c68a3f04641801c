// With no wait in between, the flag is as it was just found.
// expect: none
package modes.flagstayswithoutwait;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagStaysWithoutWait {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private final Lock lock = new ReentrantLock();
  private final Condition idle = lock.newCondition();
  private boolean isBusy;

  public void begin() { lock.lock(); try { isBusy = true; } finally { lock.unlock(); } }

  public void end() { lock.lock(); try { isBusy = false; idle.signalAll(); } finally { lock.unlock(); } }

  public void drain() throws InterruptedException {
    lock.lock();
    try {
      if (!isBusy) return;
      if (isBusy) return;
      synchronized (A) { synchronized (B) { n++; } }
    } finally {
      lock.unlock();
    }
  }
}
