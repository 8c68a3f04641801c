// The releasing helper runs before the monitor is taken.
// expect: none
package modes.endbeforenext;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EndBeforeNext {
  private final Lock transaction = new ReentrantLock();
  private int rows;

  private void begin() { transaction.lock(); }
  private void end() { transaction.unlock(); }

  public void insert() {
    begin();
    try { rows++; } finally { end(); }
    count();
  }

  private synchronized void count() { rows++; }

  public synchronized void truncate() {
    begin();
    try { rows = 0; } finally { end(); }
  }
}
