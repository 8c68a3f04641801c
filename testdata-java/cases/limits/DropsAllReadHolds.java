// A helper gives up the read lock as often as it is held.
// expect: none
// known-false-alarm: self-deadlock holds are not counted
package limits.dropsallreadholds;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class DropsAllReadHolds {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private int value;

  private void dropReads() {
    while (lock.getReadHoldCount() > 0) lock.readLock().unlock();
  }

  public void fill() {
    lock.readLock().lock();
    try {
      if (value == 0) {
        dropReads();
        lock.writeLock().lock();
        value++;
        lock.writeLock().unlock();
      }
    } finally {
      dropReads();
    }
  }
}
