// The cases cover the enum, and each needs the lock before the signal.
// expect: wait-deadlock
package waits.lockineverycase;

import java.util.concurrent.CountDownLatch;

public class LockInEveryCase {
  public enum Outcome { UP, DOWN }

  private boolean isUp;

  private synchronized void set(boolean next) { isUp = next; }

  public synchronized void connect(Outcome outcome) throws InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    new Thread(() -> {
      switch (outcome) {
        case UP: set(true); break;
        case DOWN: set(false); break;
      }
      ready.countDown();
    }).start();
    ready.await();
  }
}
