// The resource is the same however many loops lie between.
// expect: none
package leaks.guardaroundnestedloops;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardAroundNestedLoops {
  private final Lock lock = new ReentrantLock();

  private AutoCloseable guard() throws InterruptedException {
    if (!lock.tryLock(1, TimeUnit.MINUTES)) throw new IllegalStateException();
    return lock::unlock;
  }

  public boolean run(List<List<Object>> groups, List<Runnable> tasks) {
    try (AutoCloseable held = guard()) {
      boolean hasRun = false;
      try {
        for (List<Object> group : groups) {
          for (Object key : group) {
            if (key instanceof String) {
              Runnable found = null;
              for (Runnable task : tasks) if (task.equals(key)) found = task;
              if (found != null) {
                found.run();
                hasRun = true;
              }
            }
          }
        }
      } catch (Exception failure) {
        failure.printStackTrace();
      } finally {
        tasks.clear();
      }
      return hasRun;
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
