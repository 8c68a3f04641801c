// An argument that is always `this` is not null.
// expect: none
package modes.thispassed;

public class ThisPassed {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  public void run(boolean isOwn) { synchronized (A) { report(this); } }

  private void report(Object owner) { if (owner == null) synchronized (B) { n++; } }
}
