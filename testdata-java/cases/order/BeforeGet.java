// The submitter reverses the order before it has the task's result.
// expect: deadlock
package order.beforeget;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

public class BeforeGet {
  public static void convert(ExecutorService pool) throws Exception {
    Object input = new Object(), output = new Object();
    Future<?> task = pool.submit(() -> { synchronized (input) { synchronized (output) { Thread.yield(); } } }); // !
    synchronized (output) { synchronized (input) { Thread.yield(); } } // !
    task.get();
  }
}
