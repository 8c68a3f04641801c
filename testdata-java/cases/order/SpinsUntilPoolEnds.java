// The task has ended before `main` takes the locks.
// expect: none
package order.spinsuntilpoolends;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class SpinsUntilPoolEnds {
  private static final Object users = new Object();
  private static final Object orders = new Object();

  public static void main(String[] args) {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    pool.execute(() -> { synchronized (users) { synchronized (orders) {} } });
    pool.shutdown();
    while (!pool.isTerminated()) {}
    synchronized (orders) { synchronized (users) {} }
  }
}
