// The `finally` names the wrong mode.
// expect: lock-leak
package leaks.unlocksothermode;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class UnlocksOtherMode {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock log = new ReentrantLock();
  private final Lock index = new ReentrantLock();
  private int count;

  public void add() {
    names.readLock().lock(); // !
    try {
      count++;
    } finally {
      names.writeLock().unlock(); // !
    }
  }
}
