// The leader keeps the lock on purpose, and `resign` releases it by the flag.
// expect: none
package leaks.flagnotesthehold;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagNotesTheHold {
  private final Lock lock = new ReentrantLock();
  private boolean isLeader, hasTried;

  public void campaign() {
    if (!lock.tryLock()) return;
    if (isLeader) lock.unlock();
    else isLeader = true;
  }

  public void resign() {
    if (isLeader) { isLeader = false; lock.unlock(); }
  }
}
