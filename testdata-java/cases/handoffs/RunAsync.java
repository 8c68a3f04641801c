// CompletableFuture.runAsync takes its task off the UI thread.
// expect: none
package handoffs.runasync;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.concurrent.CompletableFuture;

public class RunAsync {
  @UiThread
  public void discard(File file) { CompletableFuture.runAsync(() -> file.delete()); }
}
