// A method reference is the executor that sends the stage to the UI thread.
// expect: ui-blocking
package handoffs.stageonuibyreference;

import android.app.Activity;
import android.os.SystemClock;
import java.util.concurrent.CompletableFuture;

public class StageOnUiByReference extends Activity {
  public void load(CompletableFuture<String> text) {
    text.thenAcceptAsync(loaded -> SystemClock.sleep(100), this::runOnUiThread);
  }
}
