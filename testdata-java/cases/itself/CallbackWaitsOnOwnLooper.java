// A handler's callback waits for a task that it posts behind itself.
// expect: self-deadlock
// says: A queued task is on its way to signal
package itself.callbackwaitsonownlooper;

import android.os.Handler;
import android.os.HandlerThread;
import java.util.concurrent.CountDownLatch;

public class CallbackWaitsOnOwnLooper {
  private final Handler handler;

  public CallbackWaitsOnOwnLooper() {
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
    handler.post(done::countDown);
    try { done.await(); } catch (InterruptedException ignored) {} // !
  }
}
