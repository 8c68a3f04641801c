// The helper returns null only without the lock.
// expect: none
package leaks.nullmeansnotlocked;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class NullMeansNotLocked {
  public static final class Slot {
    private final Lock lock = new ReentrantLock();
    private final Object data;
    private volatile boolean isGone;

    public Slot(Object data) { this.data = data; }

    Object lock() {
      if (isGone) return null;
      lock.lock();
      return data;
    }

    void unlock() { lock.unlock(); }
  }

  public static int read(Slot slot) {
    Object data = slot.lock();
    if (data == null) return 0;
    int code = data.hashCode();
    slot.unlock();
    return code;
  }
}
