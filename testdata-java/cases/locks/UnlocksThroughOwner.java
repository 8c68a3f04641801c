// The owner's handle is the one that was locked, so it is free before `TERM` is wanted.
// expect: none
package locks.unlocksthroughowner;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksThroughOwner {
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
    UnlocksThroughOwner owner = (UnlocksThroughOwner) handle.lock();
    owner.finish();
    synchronized (TERM) {}
  }
}
