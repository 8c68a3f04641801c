// This lock has no owner, so the callback may release it.
// expect: none
// known-false-alarm: lock-leak only the method and its helpers count
package limits.unlockedbycallback;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.StampedLock;

public class UnlockedByCallback {
  private final Lock lock = new StampedLock().asWriteLock();
  private boolean isUp;

  public void connect(CompletableFuture<String> attempt) {
    lock.lock();
    if (!isUp) {
      attempt.whenComplete((result, failure) -> lock.unlock());
      return;
    }
    lock.unlock();
  }

  public void markUp() { isUp = true; }
}
