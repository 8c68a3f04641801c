// A lifecycle observer shuts its executor down and does not wait.
// expect: none
package callbacks.observershutsdown;

import androidx.lifecycle.DefaultLifecycleObserver;
import androidx.lifecycle.LifecycleOwner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ObserverShutsDown implements DefaultLifecycleObserver {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @Override public void onStop(LifecycleOwner owner) {
    pool.shutdown();
  }
}
