// The two objects are locked in the order of their identity hashes, with a tie lock.
// expect: none
package heap.orderedbyidentityhash;

public class OrderedByIdentityHash {
  private static final Object TIE = new Object();
  private int stock;

  public static void move(OrderedByIdentityHash from, OrderedByIdentityHash to, int amount) {
    int fromHash = System.identityHashCode(from), toHash = System.identityHashCode(to);
    if (fromHash < toHash) {
      synchronized (from) { synchronized (to) { to.stock += amount; } }
    } else if (fromHash > toHash) {
      synchronized (to) { synchronized (from) { to.stock += amount; } }
    } else {
      synchronized (TIE) { synchronized (from) { synchronized (to) { to.stock += amount; } } }
    }
  }
}
