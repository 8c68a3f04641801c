// The helper can throw before the lock is released.
// expect: lock-leak
package leaks.helperthrowsbeforeunlock;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperThrowsBeforeUnlock {
  private final Lock lock = new ReentrantLock();

  public void run(java.io.Closeable hook) throws IOException {
    lock.lock(); // !
    try {
      hook.toString();
    } finally {
      flush(hook);
      lock.unlock();
    }
  }

  private void flush(java.io.Closeable hook) throws IOException {
    hook.close();
  }
}
