// The handle's owner is known by its `new`, and is this object.
// expect: none
package locks.unlocksthroughmadeowner;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksThroughMadeOwner {
  public static final class Handle {
    private final ReentrantLock lock = new ReentrantLock();
    private final Object owner;

    public Handle(Object owner) { this.owner = owner; }

    public Object lock() { lock.lock(); return owner; }

    public void unlock() { if (lock.isHeldByCurrentThread()) lock.unlock(); }
  }

  private static final Object TERM = new Object();
  private Handle handle;

  private UnlocksThroughMadeOwner() {}

  public static UnlocksThroughMadeOwner open() {
    UnlocksThroughMadeOwner owner = new UnlocksThroughMadeOwner();
    owner.handle = new Handle(owner);
    return owner;
  }

  public Handle handle() { return handle; }

  private void finish() { handle.unlock(); }

  public static void stop(Handle handle) {
    synchronized (TERM) { handle.lock(); handle.unlock(); }
  }

  public void onReply() {
    UnlocksThroughMadeOwner owner = (UnlocksThroughMadeOwner) handle.lock();
    owner.finish();
    synchronized (TERM) {}
  }
}
