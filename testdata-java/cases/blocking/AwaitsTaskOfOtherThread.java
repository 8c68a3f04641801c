// Another thread counts the latch down.
// expect: ui-blocking
package blocking.awaitstaskofotherthread;

import android.app.Activity;
import java.util.concurrent.*;

public class AwaitsTaskOfOtherThread extends Activity {
  @Override protected void onResume() {
    FutureTask<String> title = new FutureTask<>(() -> "title");
    CountDownLatch shown = new CountDownLatch(1);
    runOnUiThread(title);
    new Thread(() -> shown.countDown()).start();
    try { title.get(); shown.await(); } catch (Exception stopped) { throw new IllegalStateException(stopped); } // !
  }
}
