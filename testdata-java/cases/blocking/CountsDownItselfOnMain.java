// On the UI thread, the helper opens the latch itself.
// expect: none
package blocking.countsdownitselfonmain;

import android.os.Handler;
import android.os.Looper;
import androidx.annotation.UiThread;
import java.util.concurrent.CountDownLatch;

public class CountsDownItselfOnMain {
  private final Handler main = new Handler(Looper.getMainLooper());

  @UiThread
  public void resume() throws InterruptedException { flush(); }

  private void flush() throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    if (Looper.myLooper() == Looper.getMainLooper()) done.countDown();
    else main.post(() -> done.countDown());
    done.await();
  }
}
