// The optional guard lets both readers in.
// expect: deadlock
package modes.optionalreadguard;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class OptionalReadGuard {
  private final ReadWriteLock gate;
  private final Object a = new Object();
  private final Object b = new Object();

  public OptionalReadGuard(boolean isShared) { gate = isShared ? new ReentrantReadWriteLock() : null; }

  public void put() {
    if (gate != null) gate.readLock().lock();
    try {
      synchronized (a) { synchronized (b) {} }
    } finally {
      if (gate != null) gate.readLock().unlock();
    }
  }

  public void compact() {
    if (gate != null) gate.readLock().lock();
    try {
      synchronized (b) { synchronized (a) {} }
    } finally {
      if (gate != null) gate.readLock().unlock();
    }
  }
}
