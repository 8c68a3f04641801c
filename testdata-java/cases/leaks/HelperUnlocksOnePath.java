// The early return skips the helper that unlocks.
// expect: lock-leak
package leaks.helperunlocksonepath;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperUnlocksOnePath {
  private final Lock lock = new ReentrantLock();
  private int left = 10;

  private void leave() { lock.unlock(); }

  public int take() {
    lock.lock();
    if (left == 0) { return -1; }
    int taken = left--;
    leave();
    return taken;
  }
}
