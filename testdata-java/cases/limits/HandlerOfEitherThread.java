// The handler is the UI thread's for some callers.
// expect: ui-io
// known-miss: ui-io a handler that may be either thread's counts as unknown
package limits.handlerofeitherthread;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import java.io.File;

public class HandlerOfEitherThread {
  private final Handler handler;

  public HandlerOfEitherThread(HandlerThread worker) {
    handler = worker == null ? new Handler(Looper.getMainLooper()) : new Handler(worker.getLooper());
  }

  public void discard(File draft) { handler.post(() -> draft.delete()); }
}
