// A handler's callback waits for another thread.
// expect: none
package itself.callbackwaitsonotherthread;

import android.os.Handler;
import android.os.HandlerThread;
import java.util.concurrent.CountDownLatch;

public class CallbackWaitsOnOtherThread {
  private final Handler handler;

  public CallbackWaitsOnOtherThread() {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    handler = new Handler(thread.getLooper(), message -> {
      flush();
      return true;
    });
  }

  public void send() { handler.sendEmptyMessage(1); }

  private void flush() {
    CountDownLatch done = new CountDownLatch(1);
    new Thread(done::countDown).start();
    try { done.await(); } catch (InterruptedException ignored) {}
  }
}
