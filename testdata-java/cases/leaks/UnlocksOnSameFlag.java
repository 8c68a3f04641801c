// The lock is taken and released under the same flag.
// expect: none
package leaks.unlocksonsameflag;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksOnSameFlag {
  private final Lock lock = new ReentrantLock();
  private int n;

  public void update(boolean shared, boolean last) {
    if (shared) lock.lock();
    try { n++; } finally { if (shared) lock.unlock(); }
  }
}
