// The UI thread waits for a permit.
// expect: ui-blocking
package blocking.semaphoreacquire;

import androidx.annotation.UiThread;
import java.util.concurrent.Semaphore;

public class SemaphoreAcquire {
  @UiThread
  public void enqueue(Semaphore slots) throws InterruptedException { slots.acquire(); } // !
}
