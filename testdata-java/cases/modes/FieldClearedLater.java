// A field with one value can still be set to null.
// expect: deadlock
package modes.fieldclearedlater;

public class FieldClearedLater {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  private String name = "open";

  public void close() { name = null; }

  public void run() { synchronized (A) { if (name == null) synchronized (B) { n++; } } } // !
}
