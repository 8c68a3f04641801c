// A flag picks the handler, so the task is not known to be on the UI thread.
// expect: none
package handoffs.eitherhandler;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import java.io.File;

public class EitherHandler {
  private final Handler main = new Handler(Looper.getMainLooper());
  private final Handler worker;

  public EitherHandler() {
    HandlerThread thread = new HandlerThread("worker");
    thread.start();
    worker = new Handler(thread.getLooper());
  }

  public void discard(File draft) { send(() -> draft.delete(), false); }

  private void send(Runnable task, boolean isForUi) { (isForUi ? main : worker).post(task); }
}
