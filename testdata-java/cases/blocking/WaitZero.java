// wait(0) never times out.
// expect: ui-blocking
package blocking.waitzero;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;

public class WaitZero {
  private boolean drawn;

  @UiThread
  public synchronized void awaitFrame() throws InterruptedException { if (!drawn) wait(0); } // !

  @WorkerThread
  public synchronized void frameDrawn() { drawn = true; notifyAll(); }
}
