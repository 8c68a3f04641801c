// Once the first items are gone, only `release` can add one, and it needs the lock.
// expect: wait-deadlock
// says: whose signaller needs that lock
package waits.filledpoolunderlock;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class FilledPoolUnderLock {
  private final BlockingQueue<Object> idle = new LinkedBlockingQueue<>();

  public FilledPoolUnderLock() { idle.add(new Object()); }

  public synchronized Object borrow() throws InterruptedException { return idle.take(); } // !

  public synchronized void release(Object item) { idle.offer(item); } // !
}
