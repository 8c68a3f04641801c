// `Admin` takes the lock without waiting for `Registry`.
// expect: class-init-deadlock
package init.lockinotherclass;

public class LockInOtherClass {
  public static final Object LOCK = new Object(), LOG = new Object();

  public static class Registry {
    static int size;

    static { synchronized (LOCK) { size = 1; } }
  }

  public static class Admin {
    public static void add() { synchronized (LOCK) { synchronized (LOG) {} } }
  }

  public static int report() { synchronized (LOG) { return Registry.size; } }
}
