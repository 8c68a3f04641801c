// The exception passes a `finally` that does not unlock.
// expect: lock-leak
package leaks.failsthroughfinally;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FailsThroughFinally {
  private final Lock lock = new ReentrantLock();
  private int writes;

  public void write(OutputStream out) throws IOException {
    lock.lock();
    try {
      out.write(1); // !
    } finally {
      writes++;
    }
    lock.unlock();
  }
}
