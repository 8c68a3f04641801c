// A subroutine with several callers releases the lock for each of them.
// expect: none
package jsr.releasedinsubroutine;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReleasedInSubroutine {
  private final Lock lock = new ReentrantLock();
  private int n;

  public void update(int by) {
    lock.lock();
    try {
      try {
        if (by == 0) return;
        n += by;
      } finally { n++; }
    } finally { lock.unlock(); }
    changed();
  }

  private synchronized void changed() { n--; }

  public synchronized void clear() {
    lock.lock();
    try { n = 0; } finally { lock.unlock(); }
  }
}
