// A timed tryLock that succeeds holds its lock while the thread waits for the next.
// expect: deadlock
package locks.timedtrylockholds;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TimedTryLockHolds {
  private final Lock printer = new ReentrantLock();
  private int jobs;

  public void print() throws InterruptedException {
    if (printer.tryLock(1, TimeUnit.SECONDS)) {
      try { synchronized (this) { jobs++; } } finally { printer.unlock(); } // !
    }
  }

  public synchronized void cancel() throws InterruptedException {
    printer.lock(); // !
    try { jobs--; } finally { printer.unlock(); }
  }
}
