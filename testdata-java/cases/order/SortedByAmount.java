// The two are sorted by an amount that changes, so threads can disagree.
// expect: deadlock
package order.sortedbyamount;

public class SortedByAmount {
  private final int number;
  private int amount;

  public SortedByAmount(int number) { this.number = number; }

  public void move(SortedByAmount to) {
    if (amount > to.amount) both(this, to);
    else both(to, this);
  }

  private static void both(SortedByAmount first, SortedByAmount second) {
    synchronized (first) { synchronized (second) { first.amount--; second.amount++; } }
  }
}
