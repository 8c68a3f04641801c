// Only the first reader takes the writers' permit, so no second reader waits for it.
// expect: none
package locks.firstreadertakespermit;

import java.util.concurrent.Semaphore;

public class FirstReaderTakesPermit {
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore room = new Semaphore(1);
  private int readers;

  public void read(Runnable work) {
    mutex.acquireUninterruptibly();
    if (++readers == 1) room.acquireUninterruptibly();
    mutex.release();
    work.run();
    mutex.acquireUninterruptibly();
    if (--readers == 0) room.release();
    mutex.release();
  }
}
