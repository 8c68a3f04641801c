// A lock that a static setter switches on is always taken first.
// expect: none
package locks.staticsettinginorder;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class StaticSettingInOrder {
  private static boolean isShared;
  private final Lock lock = new ReentrantLock();
  private final Object monitor = new Object();
  private int n;

  public static void share(boolean on) { isShared = on; }

  private void lock() { if (isShared) lock.lock(); }

  private void unlock() { if (isShared) lock.unlock(); }

  public void add() { lock(); try { synchronized (monitor) { n++; } } finally { unlock(); } }

  public void remove() { lock(); try { synchronized (monitor) { n--; } } finally { unlock(); } }
}
