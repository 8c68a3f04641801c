// Each philosopher takes the fork with the lower number first.
// expect: none
package order.dinerswithnumberedforks;

public class DinersWithNumberedForks {
  static final class Fork {
    final int number;

    Fork(int number) { this.number = number; }
  }

  private static final class Diner extends Thread {
    private final Fork first, second;

    Diner(Fork left, Fork right) {
      first = left.number < right.number ? left : right;
      second = left.number < right.number ? right : left;
    }

    @Override public void run() { synchronized (first) { synchronized (second) { Thread.yield(); } } }
  }

  public static void dine(int seats) {
    Fork[] forks = new Fork[seats];
    for (int i = 0; i < seats; i++) forks[i] = new Fork(i);
    for (int i = 0; i < seats; i++) new Diner(forks[i], forks[(i + 1) % seats]).start();
  }
}
