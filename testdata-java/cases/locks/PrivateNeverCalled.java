// A private method that nothing calls runs on no thread.
// expect: none
package locks.privatenevercalled;

public class PrivateNeverCalled {
  private final Object model = new Object(), view = new Object();
  private int n;

  public void render() { synchronized (model) { synchronized (view) { n++; } } }
  private void resize() { synchronized (view) { synchronized (model) { n--; } } }
}
