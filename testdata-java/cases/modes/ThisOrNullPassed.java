// An argument that is `this` on one path and null on another can be null.
// expect: deadlock
package modes.thisornullpassed;

public class ThisOrNullPassed {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  public void run(boolean isOwn) { synchronized (A) { report(isOwn ? this : null); } }

  private void report(Object owner) { if (owner == null) synchronized (B) { n++; } } // !
}
