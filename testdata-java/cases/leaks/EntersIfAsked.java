// A helper takes its lock by a flag, and gives it up only to throw.
// expect: none
package leaks.entersifasked;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EntersIfAsked {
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

  void leave(boolean isShared) { if (isShared) lock.unlock(); }
}
