// A constant that a factory fills is null if the factory declines.
// expect: deadlock
package modes.constantmaybenull;

public class ConstantMayBeNull {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private static final Object DRIVER = load();

  private static Object load() {
    if (Boolean.getBoolean("plain")) return null;
    return new Object();
  }

  public void run() { synchronized (A) { if (DRIVER == null) synchronized (B) { n++; } } } // !
}
