// Four tasks take all the threads, and each waits for one that is queued behind them.
// expect: self-deadlock
package waits.constructedpoolfills;

import java.io.File;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class ConstructedPoolFills {
  private final ExecutorService pool = new ThreadPoolExecutor(4, 64, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public void measure(List<File> files) {
    for (File file : files) pool.submit(() -> pool.submit(() -> file.length()).get()); // !
  }
}
