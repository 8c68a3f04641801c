// The callee releases the slot's lock through its own field.
// expect: none
package leaks.releasedunderothername;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReleasedUnderOtherName {
  public static final class Slot {
    final Lock lock = new ReentrantLock();
    public ReleasedUnderOtherName owner;
  }

  public Slot slot;

  private void sendAndUnlock() { slot.lock.unlock(); }

  public static void send(Slot slot, boolean isReady) {
    slot.lock.lock();
    if (!isReady) {
      slot.lock.unlock();
      return;
    }
    slot.owner.sendAndUnlock();
  }
}
