// The writer asks for the read lock.
// expect: none
package modes.getterpicksdowngrade;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class GetterPicksDowngrade {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Lock reading = names.readLock();
  private final Lock writing = names.writeLock();

  private Lock view(boolean isWriter) { return isWriter ? writing : reading; }

  public void refresh() {
    view(true).lock();
    try {
      view(false).lock();
      view(false).unlock();
    } finally {
      view(true).unlock();
    }
  }
}
