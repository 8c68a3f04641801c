// The token is closed before the monitor is taken.
// expect: none
package modes.lambdatokenclosed;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LambdaTokenClosed {
  interface Held extends AutoCloseable { @Override void close(); }

  private final Lock lock = new ReentrantLock();
  private int n;

  private Held hold() {
    lock.lock();
    return lock::unlock;
  }

  public void write() {
    try (Held held = hold()) { n++; }
    changed();
  }

  private synchronized void changed() { n++; }

  public synchronized int read() {
    try (Held held = hold()) { return n; }
  }
}
