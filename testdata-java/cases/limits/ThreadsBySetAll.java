// The threads need the lock under which they are joined.
// expect: wait-deadlock
// known-miss: wait-deadlock what `setAll` makes is not known to be in the array
package limits.threadsbysetall;

import java.util.Arrays;

public class ThreadsBySetAll {
  synchronized void work() {}

  public synchronized void run() throws InterruptedException {
    Thread[] workers = new Thread[3];
    Arrays.setAll(workers, index -> new Thread(this::work));
    for (Thread worker : workers) worker.start();
    for (Thread worker : workers) worker.join();
  }
}
