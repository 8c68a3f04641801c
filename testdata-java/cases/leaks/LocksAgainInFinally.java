// The `finally` says `lock` for `unlock`.
// expect: lock-leak
package leaks.locksagaininfinally;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class LocksAgainInFinally {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock log = new ReentrantLock();
  private final Lock index = new ReentrantLock();
  private int count;

  public void add() {
    log.lock(); // !
    try {
      count++;
    } finally {
      log.lock(); // !
    }
  }
}
