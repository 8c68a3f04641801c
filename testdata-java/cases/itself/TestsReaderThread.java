// The test is for a thread that the executor's factory did not make, so a task still waits for its own queue.
// expect: self-deadlock
package itself.testsreaderthread;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsReaderThread {
  private volatile Thread reader;
  private final ExecutorService executor = Executors.newSingleThreadExecutor(Thread::new);

  public void start(Runnable loop) {
    reader = new Thread(loop);
    reader.start();
  }

  public int read() throws Exception {
    if (Thread.currentThread() == reader) return 1;
    return executor.submit(() -> 1).get(); // !
  }

  public void refresh() { executor.submit(() -> read()); }
}
