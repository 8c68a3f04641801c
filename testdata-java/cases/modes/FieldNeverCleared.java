// A field with one value, which nothing clears, is not null.
// expect: none
package modes.fieldnevercleared;

public class FieldNeverCleared {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private String name = "open";

  public void close() { n = 0; }

  public void run() { synchronized (A) { if (name == null) synchronized (B) { n++; } } }
}
