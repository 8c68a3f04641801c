// The read can fail before the `try`, and the handler swallows that.
// expect: lock-leak
package leaks.readsbeforetry;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReadsBeforeTry {
  private final Lock expiry = new ReentrantLock();
  private int count;

  public void expire(java.util.logging.Logger log, java.io.Reader rules) {
    try {
      if (expiry.tryLock(10, TimeUnit.MILLISECONDS)) {
        rules.read();
        try { count++; } finally { expiry.unlock(); }
      }
    } catch (InterruptedException | java.io.IOException failure) {
      count = 0;
    }
  }
}
