// One way out forgets the lock that came with the result.
// expect: lock-leak
package leaks.resultmeanslocked;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ResultMeansLocked {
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

  public static void read(Slot slot) {
    Object data = slot.lock(); // !
    if (data == null) return;
    int code = data.hashCode();
    if (code < 0) return;
    slot.unlock();
  }
}
