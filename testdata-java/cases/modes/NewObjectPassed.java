// A factory that never declines gives no null.
// expect: none
package modes.newobjectpassed;

public class NewObjectPassed {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private Object make() {
    if (n > 9) n = 0;
    return new Object();
  }

  public void run() { synchronized (A) { report(make()); } }

  private void report(Object owner) { if (owner == null) synchronized (B) { n++; } }
}
