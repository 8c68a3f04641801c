// A class inherits a default method that takes a lock.
// expect: deadlock
package dispatch.defaultmethod;

public class DefaultMethod {
  static final Object TRAIL = new Object();

  interface Audited {
    default void audit() { synchronized (TRAIL) { Thread.yield(); } } // !
  }

  public static final class Order implements Audited {
    private int state;

    public synchronized void ship() { state++; audit(); } // !
    public void replay() { synchronized (TRAIL) { synchronized (this) { state--; } } } // !
  }
}
