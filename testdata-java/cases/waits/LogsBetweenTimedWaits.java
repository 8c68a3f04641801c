// The timeout only lets the thread log.
// expect: wait-deadlock
package waits.logsbetweentimedwaits;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class LogsBetweenTimedWaits {
  private synchronized void load() {}

  public synchronized void open() throws InterruptedException {
    CountDownLatch loaded = new CountDownLatch(1);
    new Thread(() -> { load(); loaded.countDown(); }).start();
    while (!loaded.await(1, TimeUnit.SECONDS)) System.out.println("still loading"); // !
  }
}
