// a.sameAs(b) runs against b.sameAs(a).
// expect: deadlock
package heap.equalsbothways;

public class EqualsBothWays {
  private int size;

  public synchronized int size() { return size; }
  public synchronized boolean sameAs(EqualsBothWays other) { return size == other.size(); } // !
}
