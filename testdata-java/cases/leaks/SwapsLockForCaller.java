// The method trades one lock for another, which `end` releases.
// expect: none
package leaks.swapslockforcaller;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SwapsLockForCaller {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock log = new ReentrantLock();
  private final Lock index = new ReentrantLock();
  private int count;

  public void add() {
    names.readLock().lock();
    try {
      count++;
    } finally {
      names.writeLock().unlock();
    }
  }

  public void begin() { names.writeLock().lock(); }

  public void end() { names.readLock().unlock(); }
}
