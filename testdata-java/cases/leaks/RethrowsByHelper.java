// A helper that always throws leaves the method with its lock.
// expect: lock-leak
package leaks.rethrowsbyhelper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RethrowsByHelper {
  private final Lock lock = new ReentrantLock();

  private static void rethrow(IOException cause) { throw new IllegalStateException(cause); }

  public void write(OutputStream out) {
    lock.lock();
    try {
      out.write(1);
      lock.unlock();
    } catch (IOException e) {
      rethrow(e);
    }
  }
}
