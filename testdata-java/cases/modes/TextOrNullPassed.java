// An argument that is one text or null is never another text.
// expect: none
package modes.textornullpassed;

public class TextOrNullPassed {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  public void run(boolean isFast) { synchronized (A) { apply(isFast ? "fast" : null); } }

  private void apply(String mode) { if ("slow".equals(mode)) synchronized (B) { n++; } }
}
