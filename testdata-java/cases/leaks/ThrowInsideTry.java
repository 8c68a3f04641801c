// The throw is inside the try whose finally unlocks.
// expect: none
package leaks.throwinsidetry;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ThrowInsideTry {
  private final Lock lock = new ReentrantLock();
  private boolean closed;
  private int n;

  public void write() {
    lock.lock();
    try {
      if (closed) throw new IllegalStateException("closed");
      n++;
    } finally { lock.unlock(); }
  }

  public void close() { closed = true; }
}
