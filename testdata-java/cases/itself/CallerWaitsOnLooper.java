// Another thread may wait for a task on the looper.
// expect: none
package itself.callerwaitsonlooper;

import android.os.Handler;
import android.os.HandlerThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.CountDownLatch;

public class CallerWaitsOnLooper {
  private final Handler handler;

  public CallerWaitsOnLooper() {
    HandlerThread thread = new HandlerThread("camera");
    thread.start();
    handler = new Handler(thread.getLooper());
  }

  @WorkerThread
  public void close() { new Thread(this::drain).start(); }

  private void drain() {
    CountDownLatch drained = new CountDownLatch(1);
    handler.post(() -> drained.countDown());
    try { drained.await(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
