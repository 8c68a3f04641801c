// The constructor keeps the order of the two static locks.
// expect: none
package locks.constructorkeepsorder;

public class ConstructorKeepsOrder {
  private static final Object IDS = new Object(), NAMES = new Object();
  private static int count;

  public ConstructorKeepsOrder() {
    synchronized (IDS) { synchronized (NAMES) { count++; } }
  }

  public static void reset() { synchronized (IDS) { synchronized (NAMES) { count = 0; } } }
}
