// A callee sets the flag that was just found clear.
// expect: deadlock
package modes.flagsetbycallee;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagSetByCallee {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private final Lock lock = new ReentrantLock();
  private boolean isOpen;

  public void adopt() { lock.lock(); try { isOpen = true; } finally { lock.unlock(); } }

  private void connect() { isOpen = true; }

  public void open() {
    lock.lock();
    try {
      if (isOpen) return;
      connect();
      if (isOpen) synchronized (A) { synchronized (B) { n++; } } // !
    } finally {
      lock.unlock();
    }
  }
}
