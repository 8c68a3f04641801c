// A factory that can decline gives an argument that can be null.
// expect: deadlock
package modes.newornullpassed;

public class NewOrNullPassed {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private Object make() {
    if (n > 9) return null;
    return new Object();
  }

  public void run() { synchronized (A) { report(make()); } }

  private void report(Object owner) { if (owner == null) synchronized (B) { n++; } } // !
}
