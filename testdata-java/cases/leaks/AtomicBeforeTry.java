// Nothing between the lock and the try can throw what is caught.
// expect: none
package leaks.atomicbeforetry;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AtomicBeforeTry {
  private final Lock lock = new ReentrantLock();
  private final AtomicReference<Thread> owner = new AtomicReference<>();

  public void send(Runnable event) {
    try {
      if (lock.tryLock(1, TimeUnit.SECONDS)) {
        owner.set(Thread.currentThread());
        try { event.run(); } finally { lock.unlock(); }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }
}
