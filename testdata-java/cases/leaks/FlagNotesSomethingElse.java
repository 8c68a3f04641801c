// Nothing tells `resign` that the lock was kept.
// expect: lock-leak
package leaks.flagnotessomethingelse;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagNotesSomethingElse {
  private final Lock lock = new ReentrantLock();
  private boolean isLeader, hasTried;

  public void campaign() {
    if (!lock.tryLock()) return;
    if (isLeader) lock.unlock();
    else hasTried = true;
  }

  public void resign() {
    if (isLeader) { isLeader = false; lock.unlock(); }
  }
}
