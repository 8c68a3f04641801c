// The flag that the waiter has set keeps its task from the lock.
// expect: none
package waits.taskskipslockwhenclosing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

public class TaskSkipsLockWhenClosing {
  private volatile boolean isClosing;

  private synchronized void reconnect() {}

  private void flush(OutputStream out) {
    try { out.flush(); } catch (IOException e) { if (!isClosing) reconnect(); }
  }

  public synchronized void close(OutputStream out) throws InterruptedException {
    isClosing = true;
    CountDownLatch flushed = new CountDownLatch(1);
    new Thread(() -> { flush(out); flushed.countDown(); }).start();
    flushed.await();
  }
}
