// The early return skips the release of the read lock.
// expect: lock-leak
// says: without releasing the read lock of `ReadLockKept.lock`
package leaks.readlockkept;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadLockKept {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();

  public void print(String text) {
    lock.readLock().lock();
    if (text == null) return; // !
    System.out.println(text);
    lock.readLock().unlock();
  }
}
