// The callee releases only what it takes.
// expect: lock-leak
package leaks.calleeonlyrelocks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CalleeOnlyRelocks {
  private final Lock lock = new ReentrantLock();
  private int term;

  private void elect(Runnable slow) {
    term++;
    slow.run();
    lock.lock();
    try { term++; } finally { lock.unlock(); }
  }

  public void timeOut(Runnable slow) {
    lock.lock(); // !
    if (term < 0) {
      lock.unlock();
      return;
    }
    elect(slow);
  }
}
