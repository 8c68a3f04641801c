// Without its executor the task runs on the UI thread.
// expect: ui-io
package handoffs.finalexecutormaybenull;

import android.app.Activity;
import java.io.File;
import java.util.concurrent.*;

public class FinalExecutorMayBeNull extends Activity {
  private final Executor io = Boolean.getBoolean("io") ? Executors.newSingleThreadExecutor() : null;

  private static void run(Runnable task, Executor executor) {
    if (executor == null) task.run();
    else executor.execute(task);
  }

  @Override protected void onResume() { run(() -> new File("draft").delete(), io); } // !
}
