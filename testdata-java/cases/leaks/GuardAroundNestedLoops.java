// The resource is the same however many loops lie between.
// expect: none
package leaks.guardaroundnestedloops;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardAroundNestedLoops {
  private final Lock lock = new ReentrantLock();

  private AutoCloseable guard() {
    lock.lock();
    return lock::unlock;
  }

  public void run(List<List<Object>> groups, List<Runnable> tasks) {
    try (AutoCloseable held = guard()) {
      try {
        for (List<Object> group : groups) {
          for (Object key : group) {
            Runnable found = null;
            for (Runnable task : tasks) if (task.equals(key)) found = task;
            if (found != null) found.run();
          }
        }
      } catch (Exception failure) {
        failure.printStackTrace();
      } finally {
        tasks.clear();
      }
    } catch (Throwable failure) {
      throw new IllegalStateException(failure);
    }
  }
}
