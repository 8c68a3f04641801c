// close holds an explicit lock while it joins a Thread subclass that needs it.
// expect: wait-deadlock
package waits.joinssubclassinfield;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class JoinsSubclassInField {
  private final Lock lock = new ReentrantLock();
  private final Flusher flusher = new Flusher();
  private boolean closed;

  private final class Flusher extends Thread {
    @Override public void run() {
      while (true) {
        lock.lock(); // !
        try { if (closed) return; } finally { lock.unlock(); }
      }
    }
  }

  public void open() { flusher.start(); }

  public void close() throws InterruptedException {
    lock.lock();
    try { closed = true; flusher.join(); } finally { lock.unlock(); } // !
  }
}
