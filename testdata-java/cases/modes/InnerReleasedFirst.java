// The inner lock is released before the monitor is taken.
// expect: none
package modes.innerreleasedfirst;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InnerReleasedFirst {
  private final Lock directory = new ReentrantLock(), file = new ReentrantLock();
  private int opened;

  public void open() {
    directory.lock();
    file.lock();
    file.unlock();
    try { synchronized (this) { opened++; } } finally { directory.unlock(); }
  }

  public synchronized void flush() {
    file.lock();
    try { opened = 0; } finally { file.unlock(); }
  }
}
