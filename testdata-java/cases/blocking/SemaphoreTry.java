// The UI thread only tries for a permit.
// expect: none
package blocking.semaphoretry;

import androidx.annotation.UiThread;
import java.util.concurrent.Semaphore;

public class SemaphoreTry {
  @UiThread
  public void enqueue(Semaphore slots) throws InterruptedException { slots.tryAcquire(); }
}
