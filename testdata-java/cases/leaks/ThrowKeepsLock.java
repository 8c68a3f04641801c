// An explicit throw leaves with the lock held.
// expect: lock-leak
package leaks.throwkeepslock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ThrowKeepsLock {
  private final Lock lock = new ReentrantLock();
  private boolean closed;
  private int n;

  public void write() {
    lock.lock(); // !
    if (closed) throw new IllegalStateException("closed");
    try {
      n++;
    } finally { lock.unlock(); }
  }

  public void close() { closed = true; }
}
