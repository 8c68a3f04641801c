// The handler is for the interrupt of the `tryLock`, and the logger declares no exception.
// expect: none
package leaks.logsbeforetry;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LogsBeforeTry {
  private final Lock expiry = new ReentrantLock();
  private int count;

  public void expire(java.util.logging.Logger log, java.io.Reader rules) {
    try {
      if (expiry.tryLock(10, TimeUnit.MILLISECONDS)) {
        log.info("expiring");
        try { count++; } finally { expiry.unlock(); }
      }
    } catch (InterruptedException failure) {
      count = 0;
    }
  }
}
