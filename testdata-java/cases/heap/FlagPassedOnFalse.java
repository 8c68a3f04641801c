// A constant flag, passed through two calls, turns the second acquisition off.
// expect: none
package heap.flagpassedonfalse;

public class FlagPassedOnFalse {
  private final Object listeners = new Object();
  private int value;

  public synchronized void restore() { assign(0, false); }
  public void set(int next) { assign(next, true); }
  private void assign(int next, boolean announce) { value = next; finish(announce); }

  private void finish(boolean announce) {
    if (!announce) return;
    synchronized (listeners) { Thread.yield(); }
  }

  public int poll() { synchronized (listeners) { synchronized (this) { return value; } } }
}
