// Every return releases the read lock.
// expect: none
package leaks.readlockreleased;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadLockReleased {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();

  public void print(String text) {
    lock.readLock().lock();
    if (text != null) System.out.println(text);
    lock.readLock().unlock();
  }
}
