// The resource is a field that unlocks, so the test for null in try cannot skip it.
// expect: none
package leaks.guardinfield;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardInField {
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

  public void add() {
    try (Guard guard = withLock()) { count++; }
  }
}
