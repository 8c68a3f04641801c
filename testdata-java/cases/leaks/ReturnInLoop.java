// A return from a loop keeps the read lock.
// expect: lock-leak
package leaks.returninloop;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReturnInLoop {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final int[] ports = {80, 443};

  public boolean has(int wanted) {
    boolean found = false;
    lock.readLock().lock(); // !
    for (int port : ports) {
      if (port == wanted) return true;
    }
    lock.readLock().unlock();
    return found;
  }
}
