// The helper gives the wrapped task a thread of its own.
// expect: none
package threads.wrappedtaskstarted;

import java.io.File;

public class WrappedTaskStarted {
  public static class Tasks {
    public static void run(Runnable task) {
      new Thread(new Runnable() { public void run() { task.run(); } }).start();
    }
  }

  public void discard(File draft) { Tasks.run(() -> draft.delete()); }
}
