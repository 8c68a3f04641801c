// The `finally` names the wrong lock.
// expect: lock-leak
package leaks.unlocksotherlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class UnlocksOtherLock {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock log = new ReentrantLock();
  private final Lock index = new ReentrantLock();
  private int count;

  public void add() {
    log.lock(); // !
    try {
      count++;
    } finally {
      index.unlock(); // !
    }
  }
}
