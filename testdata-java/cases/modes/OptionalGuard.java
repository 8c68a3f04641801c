// The guard is left out only for an object that one thread uses.
// expect: none
package modes.optionalguard;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class OptionalGuard {
  private final ReadWriteLock gate;
  private final Object a = new Object();
  private final Object b = new Object();

  public OptionalGuard(boolean isShared) { gate = isShared ? new ReentrantReadWriteLock() : null; }

  public void put() {
    if (gate != null) gate.readLock().lock();
    try {
      synchronized (a) { synchronized (b) {} }
    } finally {
      if (gate != null) gate.readLock().unlock();
    }
  }

  public void compact() {
    if (gate != null) gate.writeLock().lock();
    try {
      synchronized (b) { synchronized (a) {} }
    } finally {
      if (gate != null) gate.writeLock().unlock();
    }
  }
}
