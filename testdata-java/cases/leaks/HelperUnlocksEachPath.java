// Each path unlocks through the helper.
// expect: none
package leaks.helperunlockseachpath;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperUnlocksEachPath {
  private final Lock lock = new ReentrantLock();
  private int left = 10;

  private void leave() { lock.unlock(); }

  public int take() {
    lock.lock();
    if (left == 0) { leave(); return -1; }
    int taken = left--;
    leave();
    return taken;
  }
}
