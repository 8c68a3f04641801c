// The helper runs the tasks that lock only where no lock is held.
// expect: none
package callbacks.onehelpertwolists;

import java.util.ArrayList;
import java.util.List;

public class OneHelperTwoLists {
  private final Object state = new Object();
  private final Object file = new Object();
  private final List<Runnable> savers = new ArrayList<>();
  private final List<Runnable> watchers = new ArrayList<>();

  public OneHelperTwoLists() {
    savers.add(() -> { synchronized (file) {} });
    watchers.add(() -> {});
  }

  private static void runAll(List<Runnable> tasks) { tasks.forEach(task -> task.run()); }

  public void change() {
    synchronized (state) { runAll(watchers); }
    runAll(savers);
  }

  public void load() { synchronized (file) { synchronized (state) {} } }
}
