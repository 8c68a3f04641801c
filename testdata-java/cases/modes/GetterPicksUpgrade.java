// The reader asks for the write lock.
// expect: self-deadlock
package modes.getterpicksupgrade;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class GetterPicksUpgrade {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock reading = names.readLock();
  private final Lock writing = names.writeLock();

  private Lock view(boolean isWriter) { return isWriter ? writing : reading; }

  public void refresh() {
    view(false).lock();
    try {
      view(true).lock();
      view(true).unlock();
    } finally {
      view(false).unlock();
    }
  }
}
