// The flag is set too late to keep the task from the lock.
// expect: wait-deadlock
package waits.tasklockswhileclosing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

public class TaskLocksWhileClosing {
  private volatile boolean isClosing;

  private synchronized void reconnect() {}

  private void flush(OutputStream out) {
    try { out.flush(); } catch (IOException e) { if (!isClosing) reconnect(); }
  }

  public synchronized void close(OutputStream out) throws InterruptedException {
    CountDownLatch flushed = new CountDownLatch(1);
    new Thread(() -> { flush(out); flushed.countDown(); }).start();
    flushed.await();
    isClosing = true;
  }
}
