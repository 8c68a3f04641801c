// The callback that uses the disk is passed to the method for the UI thread.
// expect: ui-io
package blocking.onecallbacktypewrongthread;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class OneCallbackTypeWrongThread {
  public interface Done { void done(); }

  private final Handler main = new Handler(Looper.getMainLooper());

  public void onUi(Done callback) { main.post(() -> callback.done()); }

  public void refresh() { onUi(() -> new File("cache").delete()); } // !
}
