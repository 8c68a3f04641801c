// The submitter reverses the order after it has the task's result.
// expect: none
package order.afterget;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

public class AfterGet {
  public static void convert(ExecutorService pool) throws Exception {
    Object input = new Object(), output = new Object();
    Future<?> task = pool.submit(() -> { synchronized (input) { synchronized (output) { Thread.yield(); } } });
    task.get();
    synchronized (output) { synchronized (input) { Thread.yield(); } }
  }
}
