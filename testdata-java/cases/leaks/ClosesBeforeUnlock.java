// A failing `close` skips the `unlock` behind it.
// expect: lock-leak
package leaks.closesbeforeunlock;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ClosesBeforeUnlock {
  private final Lock lock = new ReentrantLock();

  public void export(java.io.OutputStream out) throws IOException {
    lock.lock(); // !
    try {
      out.write(1);
    } finally {
      out.close();
      lock.unlock();
    }
  }
}
