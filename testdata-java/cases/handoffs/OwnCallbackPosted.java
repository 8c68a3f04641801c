// A lambda of the app's own interface is called from a posted task.
// expect: ui-io
package handoffs.owncallbackposted;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class OwnCallbackPosted {
  public interface Callback { void done(); }

  private final Handler ui = new Handler(Looper.getMainLooper());

  public void fetch(Callback callback) { ui.post(() -> callback.done()); }

  public void load(File draft) { fetch(() -> draft.delete()); } // !
}
