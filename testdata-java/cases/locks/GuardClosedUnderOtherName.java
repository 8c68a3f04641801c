// The guard that `acquire` returns is not seen through, but closing it ends what `acquire` began.
// expect: none
package locks.guardclosedunderothername;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardClosedUnderOtherName {
  public static final class Guard implements AutoCloseable {
    final Lock lock;

    public Guard(Lock lock) { this.lock = lock; }

    public void close() { lock.unlock(); }
  }

  public static class Session {
    private final Lock lock = new ReentrantLock();
    private final Guard plain = new Guard(lock);

    Guard acquire(boolean isTimed) {
      lock.lock();
      if (isTimed) return new Guard(lock);
      return plain;
    }
  }

  private final Session session = new Session();
  private final Object log = new Object();

  public void run(boolean isTimed) {
    try (Guard guard = session.acquire(isTimed)) {}
    synchronized (log) {}
  }

  public void dump(boolean isTimed) {
    synchronized (log) {
      try (Guard guard = session.acquire(isTimed)) {}
    }
  }
}
