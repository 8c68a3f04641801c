// `close()` passes the timeout that means none.
// expect: wait-deadlock
package waits.overloadjoinsforgood;

import java.util.concurrent.TimeUnit;

public class OverloadJoinsForGood {
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }

  private synchronized void work() {}

  public void close() throws InterruptedException { close(0, TimeUnit.SECONDS); }

  public synchronized void close(long time, TimeUnit unit) throws InterruptedException {
    worker.join(TimeUnit.MILLISECONDS.convert(time, unit));
  }
}
