// The callers ask for opposite orders.
// expect: deadlock
package locks.flagpicksorder;

public class FlagPicksOrder {
  private final Object users = new Object();
  private final Object orders = new Object();

  private void both(boolean isForward) {
    synchronized (isForward ? users : orders) { synchronized (isForward ? orders : users) {} }
  }

  public void add() { both(true); }

  public void cancel() { both(false); }
}
