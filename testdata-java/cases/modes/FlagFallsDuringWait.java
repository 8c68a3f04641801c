// Another thread clears the flag while this one waits, so the code behind the loop runs.
// expect: deadlock
package modes.flagfallsduringwait;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagFallsDuringWait {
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
      while (isBusy) idle.await();
      synchronized (A) { synchronized (B) { n++; } } // !
    } finally {
      lock.unlock();
    }
  }
}
