// `add` forgets to unlock, and nothing else does it.
// expect: lock-leak
// known-miss: lock-leak a method that always keeps its lock counts as a helper
package limits.neverunlocks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class NeverUnlocks {
  private final Lock lock = new ReentrantLock();
  private int count;

  public void add() { lock.lock(); count++; }

  public void remove() {
    lock.lock();
    try { count--; } finally { lock.unlock(); }
  }
}
