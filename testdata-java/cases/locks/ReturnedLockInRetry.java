// The lock that the helper returns is released before the next turn.
// expect: none
package locks.returnedlockinretry;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReturnedLockInRetry {
  private final Lock failover = new ReentrantLock();
  private final Lock channel = new ReentrantLock();
  public volatile boolean isAlive;

  private Lock lockChannel() {
    failover.lock();
    try {
      if (!isAlive) return null;
      channel.lock();
      return channel;
    } finally {
      failover.unlock();
    }
  }

  public void create(Runnable work) {
    while (true) {
      Lock lock = null;
      try {
        lock = lockChannel();
        work.run();
        return;
      } catch (IllegalStateException retry) {
        Thread.yield();
      } finally {
        if (lock != null) lock.unlock();
      }
    }
  }
}
