// A task on each executor waits for the other.
// expect: wait-deadlock
// known-miss: wait-deadlock both executors are named after the factory
package limits.twoqueuesonename;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TwoQueuesOneName {
  private final ExecutorService a, b;

  public TwoQueuesOneName() { this(single(), single()); }

  private TwoQueuesOneName(ExecutorService a, ExecutorService b) {
    this.a = a;
    this.b = b;
  }

  private static ExecutorService single() { return Executors.newSingleThreadExecutor(); }

  public void one() { a.submit(() -> b.submit(() -> 1).get()); }

  public void two() { b.submit(() -> a.submit(() -> 1).get()); }
}
