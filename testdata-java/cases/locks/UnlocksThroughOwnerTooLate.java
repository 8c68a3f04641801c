// The handle is still locked when `TERM` is wanted.
// expect: deadlock
package locks.unlocksthroughownertoolate;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksThroughOwnerTooLate {
  public static final class Handle {
    private final ReentrantLock lock = new ReentrantLock();
    private final Object owner;

    public Handle(Object owner) { this.owner = owner; }

    public Object lock() { lock.lock(); return owner; }

    public void unlock() { if (lock.isHeldByCurrentThread()) lock.unlock(); }
  }

  private static final Object TERM = new Object();
  private Handle handle;

  public void open() { handle = new Handle(this); }

  private void finish() { handle.unlock(); }

  public static void stop(Handle handle) {
    synchronized (TERM) { handle.lock(); handle.unlock(); }
  }

  public static void onReply(Handle handle) {
    UnlocksThroughOwnerTooLate owner = (UnlocksThroughOwnerTooLate) handle.lock();
    synchronized (TERM) {}
    owner.finish();
  }
}
