// A constructor takes part in a cycle between two static locks.
// expect: deadlock
package locks.constructortakesstatics;

public class ConstructorTakesStatics {
  private static final Object IDS = new Object(), NAMES = new Object();
  private static int count;

  public ConstructorTakesStatics() {
    synchronized (NAMES) { synchronized (IDS) { count++; } } // !
  }

  public static void reset() { synchronized (IDS) { synchronized (NAMES) { count = 0; } } } // !
}
