// The second return keeps the lock and sets no flag.
// expect: lock-leak
package leaks.flagnotesonlyoneway;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagNotesOnlyOneWay {
  private final Lock lock = new ReentrantLock();
  private boolean isOpen;

  public void begin(int size) {
    lock.lock();
    if (size == 0) { isOpen = true; return; }
    if (size < 0) return;
    lock.unlock();
  }

  public void end() {
    if (isOpen) { isOpen = false; lock.unlock(); }
  }
}
