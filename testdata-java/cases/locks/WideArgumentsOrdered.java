// Both callers pass the locks in one order, between wide arguments.
// expect: none
package locks.wideargumentsordered;

public class WideArgumentsOrdered {
  private final Object prices = new Object(), orders = new Object();
  private double total;

  public void quote() { book(1L, prices, 0.5, 2L, orders); }
  public void fill() { book(3L, prices, 1.5, 4L, orders); }

  private void book(long id, Object first, double price, long size, Object second) {
    synchronized (first) { synchronized (second) { total += id + price * size; } }
  }
}
