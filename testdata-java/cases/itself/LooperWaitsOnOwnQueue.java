// A task on a HandlerThread waits for a later task of the same looper.
// expect: self-deadlock
package itself.looperwaitsonownqueue;

import android.os.Handler;
import android.os.HandlerThread;
import java.util.concurrent.CountDownLatch;

public class LooperWaitsOnOwnQueue {
  private final Handler handler;

  public LooperWaitsOnOwnQueue() {
    HandlerThread thread = new HandlerThread("camera");
    thread.start();
    handler = new Handler(thread.getLooper());
  }

  public void close() { handler.post(this::drain); } // !

  private void drain() {
    CountDownLatch drained = new CountDownLatch(1);
    handler.post(() -> drained.countDown());
    try { drained.await(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); } // !
  }
}
