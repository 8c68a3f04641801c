// The task may still run when `main` takes the locks.
// expect: deadlock
package order.asksonceifpoolended;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class AsksOnceIfPoolEnded {
  private static final Object users = new Object();
  private static final Object orders = new Object();

  public static void main(String[] args) {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    pool.execute(() -> { synchronized (users) { synchronized (orders) {} } });
    pool.shutdown();
    if (!pool.isTerminated()) Thread.yield();
    synchronized (orders) { synchronized (users) {} }
  }
}
