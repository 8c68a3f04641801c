// The lock is still held when nested subroutines have returned.
// expect: deadlock
package jsr.heldacrosssubroutine;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HeldAcrossSubroutine {
  private final Lock lock = new ReentrantLock();
  private int n;

  public void update(int by) {
    lock.lock();
    try {
      try {
        if (by == 0) return;
        n += by;
      } finally { n++; }
      changed(); // !
    } finally { lock.unlock(); }
  }

  private synchronized void changed() { n--; }

  public synchronized void clear() {
    lock.lock(); // !
    try { n = 0; } finally { lock.unlock(); }
  }
}
