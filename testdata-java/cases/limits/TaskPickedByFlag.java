// One flag picks the task, and whether it runs under the lock.
// expect: none
// known-false-alarm: deadlock a choice is not linked to a later test of its flag
package limits.taskpickedbyflag;

public class TaskPickedByFlag {
  private final Object first = new Object();
  private final Object second = new Object();

  public void run(boolean isQuick) {
    Runnable task = isQuick ? () -> {} : () -> { synchronized (second) { } };
    if (isQuick) {
      synchronized (first) { task.run(); }
    } else {
      task.run();
    }
  }

  public void back() {
    synchronized (second) {
      synchronized (first) { }
    }
  }
}
