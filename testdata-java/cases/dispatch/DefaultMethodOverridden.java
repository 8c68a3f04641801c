// The class overrides the default method with one that takes no lock.
// expect: none
package dispatch.defaultmethodoverridden;

public class DefaultMethodOverridden {
  static final Object TRAIL = new Object();

  interface Audited {
    default void audit() { synchronized (TRAIL) { Thread.yield(); } }
  }

  public static final class Order implements Audited {
    private int state;

    @Override public void audit() {}
    public synchronized void ship() { state++; audit(); }
    public void replay() { synchronized (TRAIL) { synchronized (this) { state--; } } }
  }
}
