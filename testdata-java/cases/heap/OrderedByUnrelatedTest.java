// The branch that picks the order does not compare the two objects.
// expect: deadlock
package heap.orderedbyunrelatedtest;

public class OrderedByUnrelatedTest {
  private int stock;

  public static void move(OrderedByUnrelatedTest from, OrderedByUnrelatedTest to, int amount) {
    if (amount < 100) {
      synchronized (from) { synchronized (to) { to.stock += amount; } }
    } else {
      synchronized (to) { synchronized (from) { to.stock += amount; } }
    }
  }
}
