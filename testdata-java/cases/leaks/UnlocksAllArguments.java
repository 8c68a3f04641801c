// A helper releases each lock that it is given.
// expect: none
package leaks.unlocksallarguments;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksAllArguments {
  private final Lock from = new ReentrantLock(), to = new ReentrantLock();
  private boolean isEmpty;

  private static void unlockAll(Lock... locks) { for (Lock lock : locks) lock.unlock(); }

  public void move() {
    from.lock();
    to.lock();
    if (isEmpty) { unlockAll(to, from); return; }
    to.unlock();
    from.unlock();
  }
}
