// The helper unlocks before it can throw.
// expect: none
package leaks.helperunlocksthenthrows;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperUnlocksThenThrows {
  private final Lock lock = new ReentrantLock();

  public void run(java.io.Closeable hook) throws IOException {
    lock.lock();
    try {
      hook.toString();
    } finally {
      end(hook);
    }
  }

  private void end(java.io.Closeable hook) throws IOException {
    lock.unlock();
    hook.close();
  }
}
