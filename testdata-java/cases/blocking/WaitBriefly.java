// A wait of a tenth of a second is within the limit.
// expect: none
package blocking.waitbriefly;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;

public class WaitBriefly {
  private boolean drawn;

  @UiThread
  public synchronized void awaitFrame() throws InterruptedException { if (!drawn) wait(100); }

  @WorkerThread
  public synchronized void frameDrawn() { drawn = true; notifyAll(); }
}
