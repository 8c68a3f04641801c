// Seeing an item in the queue says nothing of who has the queue's monitor.
// expect: ui-lock
// flags: --enable ui-lock
package rules.locksqueueafterlook;

import androidx.annotation.UiThread;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class LocksQueueAfterLook {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private int shown;

  @UiThread
  public void show() {
    if (!queue.isEmpty()) synchronized (queue) { shown++; } // !
  }
}
