// One runner is direct, and the one with the slow task has its caller's pool.
// expect: none
package threads.directandgivenexecutor;

import android.app.Activity;
import java.io.File;
import java.util.concurrent.Executor;

public class DirectAndGivenExecutor extends Activity {
  public static class Runner {
    private final Executor executor;

    public Runner(Executor executor) { this.executor = executor; }

    public void run(Runnable task) { executor.execute(task); }
  }

  private final Runner now = new Runner(Runnable::run);
  private Runner later;

  public void inject(Executor pool) { later = new Runner(pool); }

  protected void onResume() { later.run(() -> new File("draft").delete()); }
}
