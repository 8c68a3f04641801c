// One public method always returns holding the lock, and another releases it.
// expect: none
package leaks.lockinghelpers;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockingHelpers {
  private final Lock lock = new ReentrantLock();
  private int depth;

  public void beginBatch() { lock.lock(); depth++; }
  public void endBatch() { depth--; lock.unlock(); }
  public boolean tryBeginBatch() { return lock.tryLock(); }
}
