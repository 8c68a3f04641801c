// An inner object gives up its owner's lock, and waits on that lock's condition.
// expect: none
package waits.innerreleasesouterlock;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InnerReleasesOuterLock {
  private final Lock lock = new ReentrantLock();
  private final Condition loaded = lock.newCondition();
  private final Map<String, Part> parts = new HashMap<>();

  private final class Part {
    private boolean isLoading;
    private boolean isReady;

    void load(Runnable loader) {
      while (!isReady) {
        if (isLoading) {
          loaded.awaitUninterruptibly();
          continue;
        }
        isLoading = true;
        lock.unlock();
        try {
          loader.run();
          isReady = true;
        } finally {
          lock.lock();
          isLoading = false;
          loaded.signalAll();
        }
      }
    }
  }

  public void load(String key, Runnable loader) {
    lock.lock();
    try {
      Part part = parts.get(key);
      if (part == null) parts.put(key, part = new Part());
      part.load(loader);
    } finally {
      lock.unlock();
    }
  }
}
