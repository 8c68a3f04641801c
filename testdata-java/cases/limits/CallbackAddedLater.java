// The task that locks is added only after the locked loop.
// expect: none
// known-false-alarm: deadlock a list has all that is ever put in it
package limits.callbackaddedlater;

import java.util.ArrayList;
import java.util.List;

public class CallbackAddedLater {
  private final Object state = new Object(), streams = new Object();

  public void flush() {
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(() -> {});
    synchronized (state) { for (Runnable task : tasks) task.run(); }
    tasks.add(() -> { synchronized (streams) {} });
    for (Runnable task : tasks) task.run();
  }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
