// The other object is read before this one is locked.
// expect: none
package heap.equalssnapshot;

public class EqualsSnapshot {
  private int size;

  public synchronized int size() { return size; }

  public boolean sameAs(EqualsSnapshot other) {
    int theirs = other.size();
    synchronized (this) { return size == theirs; }
  }
}
