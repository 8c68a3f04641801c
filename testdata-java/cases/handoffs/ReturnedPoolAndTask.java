// Both the pool and the task come out of methods.
// expect: none
package handoffs.returnedpoolandtask;

import java.io.File;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class ReturnedPoolAndTask {
  private static Executor target() { return Executors.newCachedThreadPool(); }
  private static Runnable cleanUp(File folder) { return () -> folder.delete(); }
  public void schedule(File folder) { target().execute(cleanUp(folder)); }
}
