// One copy keeps only the tasks that are done, and the other has been waited for.
// expect: none
package waits.copyofthosedone;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class CopyOfThoseDone {
  private final List<Future<?>> jobs = new CopyOnWriteArrayList<>();
  private final ExecutorService pool = Executors.newCachedThreadPool();

  public void start() { jobs.add(pool.submit(this::work)); }

  private synchronized void work() {}

  public synchronized void reap() throws Exception {
    List<Future<?>> done = new ArrayList<>(jobs);
    done.removeIf(job -> !job.isDone());
    for (Future<?> job : done) job.get();
  }

  public void collect() throws Exception {
    List<Future<?>> all = new ArrayList<>(jobs);
    for (Future<?> job : all) job.get();
    synchronized (this) { for (Future<?> job : all) job.get(); }
  }
}
