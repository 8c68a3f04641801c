// A lifecycle observer waits a minute for its executor.
// expect: ui-blocking
package callbacks.observerawaitstermination;

import androidx.lifecycle.DefaultLifecycleObserver;
import androidx.lifecycle.LifecycleOwner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class ObserverAwaitsTermination implements DefaultLifecycleObserver {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @Override public void onStop(LifecycleOwner owner) {
    pool.shutdown();
    try { pool.awaitTermination(1, TimeUnit.MINUTES); } catch (InterruptedException e) { return; } // !
  }
}
