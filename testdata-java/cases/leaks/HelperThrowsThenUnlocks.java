// The helper can throw before it unlocks.
// expect: lock-leak
package leaks.helperthrowsthenunlocks;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperThrowsThenUnlocks {
  private final Lock lock = new ReentrantLock();

  public void run(java.io.Closeable hook) throws IOException {
    lock.lock(); // !
    end(hook);
  }

  private void end(java.io.Closeable hook) throws IOException {
    hook.close();
    lock.unlock();
  }
}
