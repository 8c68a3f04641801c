// A method reference is the token that try-with-resources closes.
// expect: deadlock
package modes.lambdatoken;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LambdaToken {
  interface Held extends AutoCloseable { @Override void close(); }

  private final Lock lock = new ReentrantLock();
  private int n;

  private Held hold() {
    lock.lock();
    return lock::unlock;
  }

  public void write() {
    try (Held held = hold()) { changed(); } // !
  }

  private synchronized void changed() { n++; }

  public synchronized int read() {
    try (Held held = hold()) { return n; } // !
  }
}
