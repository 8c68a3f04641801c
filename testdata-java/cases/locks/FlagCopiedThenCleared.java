// The copy of the flag is still true in the first turn.
// expect: deadlock
package locks.flagcopiedthencleared;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagCopiedThenCleared {
  private final Lock header = new ReentrantLock();
  private final Lock rows = new ReentrantLock();

  public void write(int count) {
    boolean isFirst = true;
    rows.lock();
    for (int row = 0; row < count; row++) {
      boolean wasFirst = isFirst;
      isFirst = false;
      if (wasFirst) {
        header.lock(); // !
        header.unlock();
      }
    }
    rows.unlock();
  }

  public void reset() {
    header.lock();
    rows.lock(); // !
    rows.unlock();
    header.unlock();
  }
}
