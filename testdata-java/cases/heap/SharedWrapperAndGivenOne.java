// The writer hands its wrapper out, so a manager can be given it.
// expect: deadlock
package heap.sharedwrapperandgivenone;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SharedWrapperAndGivenOne {
  public static final class Guard {
    private final Lock lock;

    public Guard(Lock lock) { this.lock = lock; }

    public void acquire() { lock.lock(); }

    public void release() { lock.unlock(); }
  }

  public static final class Writer {
    public final Guard own = new Guard(new ReentrantLock());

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
