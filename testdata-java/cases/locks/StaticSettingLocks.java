// A lock that a static setter switches on is taken in both orders with a monitor.
// expect: deadlock
package locks.staticsettinglocks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class StaticSettingLocks {
  private static boolean isShared;
  private final Lock lock = new ReentrantLock();
  private final Object monitor = new Object();
  private int n;

  public static void share(boolean on) { isShared = on; }

  private void lock() { if (isShared) lock.lock(); }

  private void unlock() { if (isShared) lock.unlock(); }

  public void add() { lock(); try { synchronized (monitor) { n++; } } finally { unlock(); } } // !

  public void remove() { synchronized (monitor) { lock(); try { n--; } finally { unlock(); } } }
}
