// The interrupt frees the worker for the first joiner, but not for the second.
// expect: wait-deadlock
package waits.secondjoinersendsnointerrupt;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SecondJoinerSendsNoInterrupt {
  private final Lock lock = new ReentrantLock();
  private final Thread worker = new Thread(() -> {
    try { lock.lockInterruptibly(); lock.unlock(); } catch (InterruptedException e) {}
  });

  public void start() { worker.start(); }

  private void join() throws InterruptedException { worker.join(); }

  public void first() throws InterruptedException {
    lock.lock();
    try { worker.interrupt(); join(); } finally { lock.unlock(); }
  }

  public void second() throws InterruptedException {
    lock.lock();
    try { join(); } finally { lock.unlock(); }
  }
}
