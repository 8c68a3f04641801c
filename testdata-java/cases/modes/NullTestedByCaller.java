// The caller has ruled out null before it passes the value on.
// expect: none
package modes.nulltestedbycaller;

public class NullTestedByCaller {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  public void run(boolean isOwn) {
    Object owner = isOwn ? this : null;
    if (owner != null) synchronized (A) { report(owner); }
  }

  private void report(Object owner) { if (owner == null) synchronized (B) { n++; } }
}
