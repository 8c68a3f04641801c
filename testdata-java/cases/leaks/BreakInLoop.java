// A break from the loop reaches the unlock.
// expect: none
package leaks.breakinloop;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class BreakInLoop {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final int[] ports = {80, 443};

  public boolean has(int wanted) {
    boolean found = false;
    lock.readLock().lock();
    for (int port : ports) {
      if (port == wanted) { found = true; break; }
    }
    lock.readLock().unlock();
    return found;
  }
}
