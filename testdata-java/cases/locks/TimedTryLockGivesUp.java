// A timed tryLock as the inner acquisition gives up, and so ends the cycle.
// expect: none
package locks.timedtrylockgivesup;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TimedTryLockGivesUp {
  private final Lock printer = new ReentrantLock();
  private int jobs;

  public void print() throws InterruptedException {
    if (printer.tryLock(1, TimeUnit.SECONDS)) {
      try { synchronized (this) { jobs++; } } finally { printer.unlock(); }
    }
  }

  public synchronized void cancel() throws InterruptedException {
    if (!printer.tryLock(1, TimeUnit.SECONDS)) return;
    try { jobs--; } finally { printer.unlock(); }
  }
}
