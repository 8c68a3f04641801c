// The helper throws unless the future is done.
// expect: none
package blocking.helperrequiresdone;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;

public class HelperRequiresDone {
  private static void requireDone(Future<?> future) { if (!future.isDone()) throw new IllegalStateException(); }

  @UiThread
  public String show(Future<String> name, Future<String> other) throws Exception {
    requireDone(name);
    return name.get();
  }
}
