// To read the lock, a thread has waited for the class already.
// expect: none
package init.lockkeptbyitsclass;

public class LockKeptByItsClass {
  static final Object LOCK = new Object();
  static long now;

  static { synchronized (LOCK) { now = 1; } }

  public static class Updater implements Runnable {
    @Override public void run() { synchronized (LOCK) { now++; } }
  }
}
