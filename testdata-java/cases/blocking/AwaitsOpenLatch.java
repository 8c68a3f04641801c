// A helper waits for the latch only after a test has found it open.
// expect: none
package blocking.awaitsopenlatch;

import android.app.Activity;
import java.util.concurrent.CountDownLatch;

public class AwaitsOpenLatch extends Activity {
  private final CountDownLatch loaded = new CountDownLatch(1);

  public void finishLoading() { loaded.countDown(); }

  private boolean isLoaded() { return loaded.getCount() == 0; }

  @Override protected void onResume() { if (isLoaded()) show(); }

  @Override protected void onStart() { if (loaded.getCount() <= 0) show(); }

  private void show() {
    try {
      loaded.await();
    } catch (InterruptedException e) {
      return;
    }
  }
}
