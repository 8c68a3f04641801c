// A StampedLock and a monitor are taken in both orders.
// expect: deadlock
package modes.stampedagainstmonitor;

import java.util.concurrent.locks.StampedLock;

public class StampedAgainstMonitor {
  private final StampedLock position = new StampedLock();
  private double x, drawn;

  public void move(double by) {
    long stamp = position.writeLock();
    try { synchronized (this) { x += by; } } finally { position.unlock(stamp); } // !
  }

  public synchronized void draw() {
    long stamp = position.readLock(); // !
    try { drawn = x; } finally { position.unlockRead(stamp); }
  }
}
