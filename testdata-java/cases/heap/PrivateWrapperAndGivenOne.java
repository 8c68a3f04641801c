// The writer's lock is in a wrapper that never gets out, so no manager is given it.
// expect: none
package heap.privatewrapperandgivenone;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class PrivateWrapperAndGivenOne {
  public static final class Guard {
    private final Lock lock;

    public Guard(Lock lock) { this.lock = lock; }

    public void acquire() { lock.lock(); }

    public void release() { lock.unlock(); }
  }

  public static final class Writer {
    private final Guard own = new Guard(new ReentrantLock());

    public synchronized void flush() {
      own.acquire();
      own.release();
    }

    public synchronized void snapshot() {}
  }

  public static void restore(Guard given, Writer writer) {
    given.acquire();
    try {
      writer.snapshot();
    } finally {
      given.release();
    }
  }
}
