// The loop runs the task with nothing held.
// expect: deadlock
package handoffs.tasksdrainedwithoutlock;

import java.util.ArrayList;
import java.util.List;

public class TasksDrainedWithoutLock {
  private static final Object LOOP = new Object();
  private static final Object STATE = new Object();
  private static final List<Runnable> TASKS = new ArrayList<>();

  private static void repaint() { synchronized (LOOP) {} }
  public static void reset() { synchronized (LOOP) { synchronized (STATE) {} } } // !

  public static void schedule() {
    TASKS.add(new Runnable() {
      public void run() { synchronized (STATE) { repaint(); } } // !
    });
  }

  public static void drain() {
    for (Runnable task : TASKS) task.run();
  }
}
