// The class with the second lock inherits the entry point.
// expect: deadlock
package order.inheritedentrylockssecond;

public class InheritedEntryLocksSecond {
  static final Object TOOLKIT = new Object();

  public abstract static class Peer {
    public synchronized void setCursor() { apply(); }
    protected abstract void apply();
  }

  public static class Plain extends Peer { protected void apply() {} }

  public static class Native extends Peer {
    protected void apply() { synchronized (TOOLKIT) {} }
    public void finish() { synchronized (TOOLKIT) { synchronized (this) {} } }
  }
}
