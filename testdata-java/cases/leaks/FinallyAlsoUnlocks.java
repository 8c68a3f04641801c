// The `finally` unlocks whatever the write does.
// expect: none
package leaks.finallyalsounlocks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FinallyAlsoUnlocks {
  private final Lock lock = new ReentrantLock();
  private int writes;

  public void write(OutputStream out) throws IOException {
    lock.lock();
    try {
      out.write(1);
    } finally {
      writes++;
      lock.unlock();
    }
  }
}
