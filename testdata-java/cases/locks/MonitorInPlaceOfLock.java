// With no lock the method takes monitors, in the wrong order.
// expect: deadlock
package locks.monitorinplaceoflock;

import java.util.concurrent.locks.Lock;

public class MonitorInPlaceOfLock {
  private final Lock lock;
  private final Object cache = new Object();

  public MonitorInPlaceOfLock(Lock lock) { this.lock = lock; }

  public void update() {
    if (lock != null) {
      lock.lock();
      lock.unlock();
    } else {
      synchronized (this) { synchronized (cache) {} }
    }
  }

  public void evict() { synchronized (cache) { synchronized (this) {} } }
}
