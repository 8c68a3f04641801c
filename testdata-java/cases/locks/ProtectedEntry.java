// Outside code can call a protected method through a subclass.
// expect: deadlock
package locks.protectedentry;

public class ProtectedEntry {
  private final Object model = new Object(), view = new Object();
  private int n;

  public void render() { synchronized (model) { synchronized (view) { n++; } } } // !
  protected void resize() { synchronized (view) { synchronized (model) { n--; } } } // !
}
