// This task's `cancel` throws nothing.
// expect: none
// known-false-alarm: deadlock any call may lead to its handler
package limits.handlerthatnothingreaches;

import java.io.IOException;

public class HandlerThatNothingReaches {
  interface Task { void cancel() throws IOException; }

  static class Idle implements Task { public void cancel() {} }

  private final Object tasks = new Object();

  private void drop(Task task) {
    try { task.cancel(); } catch (IOException e) { fail(); }
  }

  public void leave() { synchronized (tasks) { drop(new Idle()); } }

  public synchronized void fail() { synchronized (tasks) {} }
}
