// The helper is asked about another future.
// expect: ui-blocking
package blocking.helperrequiresotherdone;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;

public class HelperRequiresOtherDone {
  private static void requireDone(Future<?> future) { if (!future.isDone()) throw new IllegalStateException(); }

  @UiThread
  public String show(Future<String> name, Future<String> other) throws Exception {
    requireDone(other);
    return name.get();
  }
}
