// The second monitor is taken whenever the objects differ.
// expect: deadlock
package heap.nestedonlyifother;

public class NestedOnlyIfOther {
  private long position;

  public void copyFrom(NestedOnlyIfOther source) {
    synchronized (source) {
      if (source != this) advance();
    }
  }

  private synchronized void advance() { position++; }
}
