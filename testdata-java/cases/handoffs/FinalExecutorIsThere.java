// A final field with a new object is never null.
// expect: none
package handoffs.finalexecutoristhere;

import android.app.Activity;
import java.io.File;
import java.util.concurrent.*;

public class FinalExecutorIsThere extends Activity {
  private final Executor io = Executors.newSingleThreadExecutor();

  private static void run(Runnable task, Executor executor) {
    if (executor == null) task.run();
    else executor.execute(task);
  }

  @Override protected void onResume() { run(() -> new File("draft").delete(), io); }
}
