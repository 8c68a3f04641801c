// The `unlock` comes first, or after a `close` that declares no exception.
// expect: none
package leaks.unlocksbeforeclose;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksBeforeClose {
  private final Lock lock = new ReentrantLock();

  public void export(java.io.OutputStream out, java.io.PrintWriter log) throws IOException {
    lock.lock();
    try {
      out.write(1);
    } finally {
      log.close();
      lock.unlock();
      out.close();
    }
  }
}
