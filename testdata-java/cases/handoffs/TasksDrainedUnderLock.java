// The only loop that runs the task holds the outer lock.
// expect: none
package handoffs.tasksdrainedunderlock;

import java.util.ArrayList;
import java.util.List;

public class TasksDrainedUnderLock {
  private static final Object LOOP = new Object();
  private static final Object STATE = new Object();
  private static final List<Runnable> TASKS = new ArrayList<>();

  private static void repaint() { synchronized (LOOP) {} }
  public static void reset() { synchronized (LOOP) { synchronized (STATE) {} } }

  public static void schedule() {
    TASKS.add(new Runnable() {
      public void run() { synchronized (STATE) { repaint(); } }
    });
  }

  public static void drain() {
    synchronized (LOOP) { for (Runnable task : TASKS) task.run(); }
  }
}
