// The UI thread takes only what it has seen in the queue.
// expect: none
package blocking.takeswhatithasseen;

import androidx.annotation.UiThread;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class TakesWhatItHasSeen {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

  @UiThread
  public void show(List<String> lines) throws InterruptedException {
    while (!queue.isEmpty()) lines.add(queue.take());
  }
}
