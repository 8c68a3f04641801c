// A worker may sleep.
// expect: none
package blocking.sleeponworker;

import androidx.annotation.WorkerThread;
import java.util.concurrent.TimeUnit;

public class SleepOnWorker {
  @WorkerThread
  public void debounce() throws InterruptedException { TimeUnit.MILLISECONDS.sleep(1); }
}
