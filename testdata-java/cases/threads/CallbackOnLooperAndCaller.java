// One order is taken on the handler's thread, the other on the caller's.
// expect: deadlock
package threads.callbackonlooperandcaller;

import android.os.Handler;
import android.os.HandlerThread;

public class CallbackOnLooperAndCaller {
  private final Object a = new Object();
  private final Object b = new Object();
  private final Handler handler;

  public CallbackOnLooperAndCaller() {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    handler = new Handler(thread.getLooper(), message -> {
      if (message.what == 1) forward(); else back();
      return true;
    });
  }

  public void send(int what) { back(); }

  private void forward() { synchronized (a) { synchronized (b) {} } } // !

  private void back() { synchronized (b) { synchronized (a) {} } } // !
}
