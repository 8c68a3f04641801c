// One helper returns with the lock held, and another releases it.
// expect: deadlock
package modes.beginandend;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class BeginAndEnd {
  private final Lock transaction = new ReentrantLock();
  private int rows;

  private void begin() { transaction.lock(); }
  private void end() { transaction.unlock(); }

  public void insert() {
    begin();
    try { count(); } finally { end(); } // !
  }

  private synchronized void count() { rows++; }

  public synchronized void truncate() {
    begin(); // !
    try { rows = 0; } finally { end(); }
  }
}
