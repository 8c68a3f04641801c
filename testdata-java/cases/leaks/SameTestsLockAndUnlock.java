// The same tests of one argument decide the lock and the unlock.
// expect: none
package leaks.sametestslockandunlock;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SameTestsLockAndUnlock {
  public enum Event { CREATE, REMOVE, ALERT, OTHER }

  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

  public void handle(Event event, Runnable work) {
    if (event == Event.CREATE || event == Event.REMOVE) lock.writeLock().lock();
    else if (event != Event.ALERT) lock.readLock().lock();
    try {
      work.run();
    } finally {
      if (event == Event.CREATE || event == Event.REMOVE) lock.writeLock().unlock();
      else if (event != Event.ALERT) lock.readLock().unlock();
    }
  }
}
