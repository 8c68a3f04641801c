// On the UI thread, runOnUiThread has run both tasks before it returns.
// expect: none
package blocking.awaitstasksthatranatonce;

import android.app.Activity;
import java.util.concurrent.*;

public class AwaitsTasksThatRanAtOnce extends Activity {
  @Override protected void onResume() {
    FutureTask<String> title = new FutureTask<>(() -> "title");
    CountDownLatch shown = new CountDownLatch(1);
    runOnUiThread(title);
    runOnUiThread(() -> shown.countDown());
    try { title.get(); shown.await(); } catch (Exception stopped) { throw new IllegalStateException(stopped); }
  }
}
