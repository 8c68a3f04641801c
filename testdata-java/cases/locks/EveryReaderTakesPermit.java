// A second reader waits for the permit with the mutex that the first needs to give it back.
// expect: deadlock
package locks.everyreadertakespermit;

import java.util.concurrent.Semaphore;

public class EveryReaderTakesPermit {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore room = new Semaphore(1);

  public void read(Runnable work) {
    mutex.acquireUninterruptibly();
    room.acquireUninterruptibly(); // !
    mutex.release();
    work.run();
    mutex.acquireUninterruptibly(); // !
    room.release();
    mutex.release();
  }
}
