// The `catch` should be a `finally`.
// expect: lock-leak
// known-miss: lock-leak it looks like a helper that locks all or nothing
package limits.unlocksallonlyincatch;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksAllOnlyInCatch {
  private final Lock[] stripes = {new ReentrantLock(), new ReentrantLock()};

  public void clear(Runnable work) {
    try {
      for (Lock stripe : stripes) stripe.lock();
      work.run();
    } catch (RuntimeException e) {
      release();
      throw e;
    }
  }

  private void release() { for (Lock stripe : stripes) stripe.unlock(); }
}
