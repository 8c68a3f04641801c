// These queues refuse tasks, so each task gets a thread.
// expect: none
package waits.constructedpoolgrows;

import java.io.File;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class ConstructedPoolGrows {
  private static class Refusing extends LinkedBlockingQueue<Runnable> {
    @Override public boolean offer(Runnable task) { return false; }
  }

  private final ExecutorService one = new ThreadPoolExecutor(1, 9999, 0, TimeUnit.SECONDS, new SynchronousQueue<>());
  private final ExecutorService other = new ThreadPoolExecutor(1, 9999, 0, TimeUnit.SECONDS, new Refusing());

  public void measure(List<File> files) {
    for (File file : files) one.submit(() -> one.submit(() -> file.length()).get());
    for (File file : files) other.submit(() -> other.submit(() -> file.length()).get());
  }
}
