// The two are sorted by a number that never changes.
// expect: none
package order.sortedbynumber;

public class SortedByNumber {
  private final int number;
  private int amount;

  public SortedByNumber(int number) { this.number = number; }

  public void move(SortedByNumber to) {
    if (number > to.number) both(this, to);
    else both(to, this);
  }

  private static void both(SortedByNumber first, SortedByNumber second) {
    synchronized (first) { synchronized (second) { first.amount--; second.amount++; } }
  }
}
