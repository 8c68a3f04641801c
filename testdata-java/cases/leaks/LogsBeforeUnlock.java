// Only an unchecked exception, from boxing or from the logger, skips the `unlock`.
// expect: none
package leaks.logsbeforeunlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LogsBeforeUnlock {
  public interface Logger {
    void debug(String text, Object value);
  }

  private final Lock lock = new ReentrantLock();
  private int state;

  public void finish(Logger logger) {
    try {
      lock.lock();
      logger.debug("state", state);
      lock.unlock();
    } catch (Throwable failure) {
      state = -1;
    }
  }
}
