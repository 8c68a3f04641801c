// Two callers can pass the same rows in opposite orders.
// expect: deadlock
// known-miss: deadlock the turns of a loop count as one lock
package limits.lockswholelist;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksWholeList {
  public static final class Row {
    final Lock lock = new ReentrantLock();
  }

  public void commit(List<Row> rows) {
    for (Row row : rows) row.lock.lock();
    for (Row row : rows) row.lock.unlock();
  }
}
