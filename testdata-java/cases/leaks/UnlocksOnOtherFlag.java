// The lock is taken under one flag and released under another.
// expect: lock-leak
package leaks.unlocksonotherflag;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksOnOtherFlag {
  private final Lock lock = new ReentrantLock();
  private int n;

  public void update(boolean shared, boolean last) {
    if (shared) lock.lock(); // !
    try { n++; } finally { if (shared && last) lock.unlock(); }
  }
}
