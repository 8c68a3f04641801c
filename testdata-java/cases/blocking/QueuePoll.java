// The UI thread polls a blocking queue.
// expect: none
package blocking.queuepoll;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class QueuePoll {
  private final BlockingQueue<String> frames = new LinkedBlockingQueue<>();

  @WorkerThread
  public void decoded(String frame) { frames.offer(frame); }

  @UiThread
  public String next() throws InterruptedException { return frames.poll(); }
}
