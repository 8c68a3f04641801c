// Both handlers are the UI thread's.
// expect: ui-io
package handoffs.eithermainhandler;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class EitherMainHandler {
  private final Handler urgent = new Handler(Looper.getMainLooper());
  private final Handler usual = new Handler(Looper.getMainLooper());

  public void discard(File draft) { send(() -> draft.delete(), false); } // !

  private void send(Runnable task, boolean isUrgent) { (isUrgent ? urgent : usual).post(task); }
}
