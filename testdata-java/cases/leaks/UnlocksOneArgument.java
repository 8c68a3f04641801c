// The helper is given only one of the two.
// expect: lock-leak
package leaks.unlocksoneargument;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksOneArgument {
  private final Lock from = new ReentrantLock(), to = new ReentrantLock();
  private boolean isEmpty;

  private static void unlockAll(Lock... locks) { for (Lock lock : locks) lock.unlock(); }

  public void move() {
    from.lock();
    to.lock();
    if (isEmpty) { unlockAll(to); return; }
    to.unlock();
    from.unlock();
  }
}
