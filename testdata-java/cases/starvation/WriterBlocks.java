// The UI thread reads under a lock that a writer holds while it waits.
// expect: ui-starvation
package starvation.writerblocks;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriterBlocks {
  private final ReadWriteLock index = new ReentrantReadWriteLock();
  private volatile String top;

  @WorkerThread
  public void rebuild(Future<String> ranking) throws Exception {
    index.writeLock().lock();
    try { top = ranking.get(); } finally { index.writeLock().unlock(); } // !
  }

  @UiThread
  public String top() {
    index.readLock().lock(); // !
    try { return top; } finally { index.readLock().unlock(); }
  }
}
