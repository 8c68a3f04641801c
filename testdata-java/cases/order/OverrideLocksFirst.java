// The only class with the second lock overrides the entry point, and takes that lock first.
// expect: none
package order.overridelocksfirst;

public class OverrideLocksFirst {
  static final Object TOOLKIT = new Object();

  public abstract static class Peer {
    public synchronized void setCursor() { apply(); }
    protected abstract void apply();
  }

  public static class Plain extends Peer { protected void apply() {} }

  public static class Native extends Peer {
    protected void apply() { synchronized (TOOLKIT) {} }
    public void finish() { synchronized (TOOLKIT) { synchronized (this) {} } }
    public void setCursor() { synchronized (TOOLKIT) { super.setCursor(); } }
  }
}
