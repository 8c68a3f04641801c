// An early return comes before the guard is closed.
// expect: lock-leak
package leaks.guardinfieldskipped;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardInFieldSkipped {
  public interface Guard extends AutoCloseable {
    @Override void close();
  }

  private final Lock lock = new ReentrantLock();
  private final Guard unlock = lock::unlock;
  private int count;

  private Guard withLock() {
    lock.lock();
    return unlock;
  }

  public void add(int step) {
    Guard guard = withLock(); // !
    if (step == 0) return;
    count += step;
    guard.close();
  }
}
