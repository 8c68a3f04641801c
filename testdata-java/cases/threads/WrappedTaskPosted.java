// A public helper wraps the task in a class and posts it to the UI thread.
// expect: ui-io
package threads.wrappedtaskposted;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class WrappedTaskPosted {
  public static class Tasks {
    public static void run(Runnable task) {
      new Handler(Looper.getMainLooper()).post(new Runnable() { public void run() { task.run(); } });
    }
  }

  public void discard(File draft) { Tasks.run(() -> draft.delete()); }
}
