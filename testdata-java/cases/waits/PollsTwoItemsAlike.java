// Two timed polls give two items, whatever their timeout.
// expect: none
package waits.pollstwoitemsalike;

import java.util.concurrent.TimeUnit;

public class PollsTwoItemsAlike {
  private final java.util.concurrent.BlockingQueue<java.util.concurrent.locks.StampedLock> locks = new java.util.concurrent.LinkedBlockingQueue<>();

  public void lockTwo() throws InterruptedException {
    locks.poll(100, TimeUnit.MILLISECONDS).writeLock();
    locks.poll(100, TimeUnit.MILLISECONDS).writeLock();
  }
}
