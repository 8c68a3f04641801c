// The copy of the flag is false in every turn.
// expect: none
package locks.flagcopiedneverset;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagCopiedNeverSet {
  private final Lock header = new ReentrantLock();
  private final Lock rows = new ReentrantLock();

  public void write(int count) {
    boolean isFirst = false;
    rows.lock();
    for (int row = 0; row < count; row++) {
      boolean wasFirst = isFirst;
      isFirst = false;
      if (wasFirst) {
        header.lock();
        header.unlock();
      }
    }
    rows.unlock();
  }

  public void reset() {
    header.lock();
    rows.lock();
    rows.unlock();
    header.unlock();
  }
}
