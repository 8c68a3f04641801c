// A constant that a factory always fills is not null.
// expect: none
package modes.constantisobject;

public class ConstantIsObject {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private static final Object DRIVER = load();

  private static Object load() {
    if (Boolean.getBoolean("plain")) n = 0;
    return new Object();
  }

  public void run() { synchronized (A) { if (DRIVER == null) synchronized (B) { n++; } } }
}
