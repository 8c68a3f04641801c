// Longs and doubles take two slots, which shifts the lock arguments after them.
// expect: deadlock
package locks.widearguments;

public class WideArguments {
  private final Object prices = new Object(), orders = new Object();
  private double total;

  public void quote() { book(1L, prices, 0.5, 2L, orders); } // !
  public void fill() { book(3L, orders, 1.5, 4L, prices); } // !

  private void book(long id, Object first, double price, long size, Object second) {
    synchronized (first) { synchronized (second) { total += id + price * size; } } // !
  }
}
