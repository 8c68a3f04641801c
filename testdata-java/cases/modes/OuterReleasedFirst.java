// The outer lock is released first, so the inner one is still held.
// expect: deadlock
package modes.outerreleasedfirst;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OuterReleasedFirst {
  private final Lock directory = new ReentrantLock(), file = new ReentrantLock();
  private int opened;

  public void open() {
    directory.lock();
    file.lock(); // !
    directory.unlock();
    try { synchronized (this) { opened++; } } finally { file.unlock(); } // !
  }

  public synchronized void flush() {
    file.lock(); // !
    try { opened = 0; } finally { file.unlock(); }
  }
}
