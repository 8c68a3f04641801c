// The UI thread opens the latch itself only if the callback will never come.
// expect: ui-blocking
package blocking.countsdownonfailureonly;

import androidx.annotation.UiThread;
import java.util.concurrent.CountDownLatch;

public class CountsDownOnFailureOnly {
  public interface Callback { void onDone(); }

  public interface Service { boolean request(Callback callback); }

  @UiThread
  public void load(Service service) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    boolean isSent = service.request(new Callback() {
      @Override public void onDone() { done.countDown(); }
    });
    if (!isSent) done.countDown();
    done.await(); // !
  }
}
