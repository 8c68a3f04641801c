// The UI thread awaits a condition.
// expect: ui-blocking
package blocking.conditionawait;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ConditionAwait {
  private final Lock lock = new ReentrantLock();
  private final Condition resized = lock.newCondition();

  @UiThread
  public void resize() throws InterruptedException {
    lock.lock();
    try { resized.await(); } finally { lock.unlock(); } // !
  }

  @WorkerThread
  public void done() {
    lock.lock();
    try { resized.signalAll(); } finally { lock.unlock(); }
  }
}
