// close releases the lock before it joins.
// expect: none
package waits.joinsafterunlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class JoinsAfterUnlock {
  private final Lock lock = new ReentrantLock();
  private final Flusher flusher = new Flusher();
  private boolean closed;

  private final class Flusher extends Thread {
    @Override public void run() {
      while (true) {
        lock.lock();
        try { if (closed) return; } finally { lock.unlock(); }
      }
    }
  }

  public void open() { flusher.start(); }

  public void close() throws InterruptedException {
    lock.lock();
    try { closed = true; } finally { lock.unlock(); }
    flusher.join();
  }
}
