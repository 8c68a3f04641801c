// The callee releases its caller's lock, and later takes it for a while.
// expect: none
package leaks.calleeunlocksandrelocks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CalleeUnlocksAndRelocks {
  private final Lock lock = new ReentrantLock();
  private int term;

  private void elect(Runnable slow) {
    lock.unlock();
    slow.run();
    lock.lock();
    try { term++; } finally { lock.unlock(); }
  }

  public void timeOut(Runnable slow) {
    lock.lock();
    if (term < 0) {
      lock.unlock();
      return;
    }
    elect(slow);
  }
}
