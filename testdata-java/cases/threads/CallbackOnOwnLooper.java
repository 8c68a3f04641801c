// Both orders are taken on the one thread that the constructor makes.
// expect: none
package threads.callbackonownlooper;

import android.os.Handler;
import android.os.HandlerThread;

public class CallbackOnOwnLooper {
  private final Object a = new Object();
  private final Object b = new Object();
  private final Handler handler;

  public CallbackOnOwnLooper() {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    handler = new Handler(thread.getLooper(), message -> {
      if (message.what == 1) forward(); else back();
      return true;
    });
  }

  public void send(int what) { handler.sendEmptyMessage(what); }

  private void forward() { synchronized (a) { synchronized (b) {} } }

  private void back() { synchronized (b) { synchronized (a) {} } }
}
