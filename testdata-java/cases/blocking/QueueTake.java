// The UI thread takes from a blocking queue.
// expect: ui-blocking
package blocking.queuetake;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class QueueTake {
  private final BlockingQueue<String> frames = new LinkedBlockingQueue<>();

  @WorkerThread
  public void decoded(String frame) { frames.offer(frame); }

  @UiThread
  public String next() throws InterruptedException { return frames.take(); } // !
}
