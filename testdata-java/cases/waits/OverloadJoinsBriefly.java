// `close()` passes a second.
// expect: none
package waits.overloadjoinsbriefly;

import java.util.concurrent.TimeUnit;

public class OverloadJoinsBriefly {
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }

  private synchronized void work() {}

  public void close() throws InterruptedException { close(1, TimeUnit.SECONDS); }

  public synchronized void close(long time, TimeUnit unit) throws InterruptedException {
    worker.join(TimeUnit.MILLISECONDS.convert(time, unit));
  }
}
