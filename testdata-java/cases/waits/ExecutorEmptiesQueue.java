// The pool's threads take from the queue with no lock.
// expect: none
package waits.executoremptiesqueue;

import java.util.ArrayList;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class ExecutorEmptiesQueue {
  private final BlockingQueue<Runnable> queue = new ArrayBlockingQueue<>(16);

  public void start() { new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, queue).prestartAllCoreThreads(); }

  public synchronized void submit(Runnable task) throws InterruptedException { queue.put(task); }

  public synchronized void cancel() { queue.drainTo(new ArrayList<>()); }
}
