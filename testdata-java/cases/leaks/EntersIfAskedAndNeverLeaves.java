// No method releases the lock that the flag took.
// expect: lock-leak
package leaks.entersifaskedandneverleaves;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EntersIfAskedAndNeverLeaves {
  private final Lock lock = new ReentrantLock();
  private boolean isClosed;

  void enter(boolean isShared) throws IOException {
    if (isShared) lock.lock();
    if (isClosed) {
      if (isShared) lock.unlock();
      throw new IOException();
    }
  }

  public void close() { isClosed = true; }
}
