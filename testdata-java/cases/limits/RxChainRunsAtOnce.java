// With no scheduler, the callback runs on the caller's thread, which has the lock.
// expect: none
// known-false-alarm: wait-deadlock the callback counts as another thread's
package limits.rxchainrunsatonce;

import io.reactivex.rxjava3.core.Single;
import java.util.concurrent.CountDownLatch;

public class RxChainRunsAtOnce {
  public synchronized void load() throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    Single.just("guest").subscribe(name -> {
      store(name);
      done.countDown();
    });
    done.await();
  }

  private synchronized void store(String name) {}
}
