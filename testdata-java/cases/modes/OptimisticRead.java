// An optimistic read takes no lock.
// expect: none
package modes.optimisticread;

import java.util.concurrent.locks.StampedLock;

public class OptimisticRead {
  private final StampedLock position = new StampedLock();
  private double x, drawn;

  public void move(double by) {
    long stamp = position.writeLock();
    try { synchronized (this) { x += by; } } finally { position.unlock(stamp); }
  }

  public synchronized void draw() {
    long stamp = position.tryOptimisticRead();
    double seen = x;
    if (position.validate(stamp)) drawn = seen;
  }
}
