// The blocked thread is a reader like the UI thread, and nothing writes.
// expect: none
package starvation.readerblocks;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReaderBlocks {
  private final ReadWriteLock index = new ReentrantReadWriteLock();
  private volatile String top;

  @WorkerThread
  public void rebuild(Future<String> ranking) throws Exception {
    index.readLock().lock();
    try { top = ranking.get(); } finally { index.readLock().unlock(); }
  }

  @UiThread
  public String top() {
    index.readLock().lock();
    try { return top; } finally { index.readLock().unlock(); }
  }
}
