// The stage sleeps in the common pool.
// expect: none
package handoffs.stageonpool;

import android.app.Activity;
import android.os.SystemClock;
import java.util.concurrent.CompletableFuture;

public class StageOnPool extends Activity {
  public void load(CompletableFuture<String> text) {
    text.thenAcceptAsync(loaded -> SystemClock.sleep(100));
  }
}
