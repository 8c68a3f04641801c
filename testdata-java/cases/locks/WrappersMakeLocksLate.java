// Each wrapper that makes its lock on first use is a lock of its own.
// expect: deadlock
package locks.wrappersmakelockslate;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.ReentrantLock;

public class WrappersMakeLocksLate {
  static final class Guard implements AutoCloseable {
    private static final AtomicReferenceFieldUpdater<Guard, ReentrantLock> LOCK =
        AtomicReferenceFieldUpdater.newUpdater(Guard.class, ReentrantLock.class, "lock");
    private volatile ReentrantLock lock;

    Guard acquire() { lock().lock(); return this; }

    public void close() { lock.unlock(); }

    private ReentrantLock lock() {
      ReentrantLock known = lock;
      if (known != null) return known;
      ReentrantLock made = new ReentrantLock();
      return LOCK.compareAndSet(this, null, made) ? made : lock;
    }
  }

  private final Guard state = new Guard(), events = new Guard();

  public void finish() { try (Guard a = state.acquire()) { try (Guard b = events.acquire()) {} } }

  public void process() { try (Guard b = events.acquire()) { try (Guard a = state.acquire()) {} } }
}
