// A thread in a static method of `Registry` is past that class's initialiser, so the ring cannot form.
// expect: none
package init.lockinownstaticmethod;

public class LockInOwnStaticMethod {
  public static final Object LOCK = new Object(), LOG = new Object();

  public static class Registry {
    static int size;

    static { synchronized (LOCK) { size = 1; } }

    public static void add() { synchronized (LOCK) { synchronized (LOG) {} } }
  }

  public static int report() { synchronized (LOG) { return Registry.size; } }
}
