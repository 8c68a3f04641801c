// The executor that has ended has nothing to do with the thread that is joined.
// expect: wait-deadlock
package waits.drainspoolthenjoins;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class DrainsPoolThenJoins {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final Thread writer = new Thread(this::flush);

  public void start() { writer.start(); }

  private synchronized void flush() {} // !

  public synchronized void close() throws InterruptedException {
    pool.awaitTermination(1, TimeUnit.DAYS);
    writer.join(); // !
  }
}
