// The first permit comes from a method that needs the lock.
// expect: wait-deadlock
package waits.turnstileunderlock;

import java.util.concurrent.Semaphore;

public class TurnstileUnderLock {
  private final Semaphore slots = new Semaphore(0);
  private int jobs;

  public synchronized void pass() throws InterruptedException {
    slots.acquire(); // !
    slots.release();
  }

  public synchronized void open() { jobs++; slots.release(); } // !
}
