// Both callers ask for the same order.
// expect: none
package locks.flagpicksoneorder;

public class FlagPicksOneOrder {
  private final Object users = new Object();
  private final Object orders = new Object();

  private void both(boolean isForward) {
    synchronized (isForward ? users : orders) { synchronized (isForward ? orders : users) {} }
  }

  public void add() { both(true); }

  public void cancel() { both(true); }
}
