// No other thread has the record that is locked under the registry.
// expect: none
// known-false-alarm: deadlock newInstance is not known to make a new object
package limits.freshbyreflection;

public class FreshByReflection {
  private static final Object REGISTRY = new Object();

  public synchronized void check() {}

  public synchronized void register() { synchronized (REGISTRY) {} }

  public static void create(java.lang.reflect.Constructor<? extends FreshByReflection> maker) throws Exception {
    synchronized (REGISTRY) { maker.newInstance().check(); }
  }
}
