// A pool has room for all that it has lent, be it filled at the start or on demand.
// expect: none
package waits.poolhasroomforitsown;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class PoolHasRoomForItsOwn {
  private final BlockingQueue<Object> filled = new ArrayBlockingQueue<>(4), grown = new ArrayBlockingQueue<>(4);
  private int made;

  public PoolHasRoomForItsOwn() {
    for (int i = 0; i < 4; i++) filled.add(new Object());
  }

  public synchronized Object borrow() { return filled.poll(); }

  public synchronized void giveBack(Object item) throws InterruptedException { filled.put(item); }

  public synchronized Object open() {
    Object item = grown.poll();
    if (item == null && made < 4) {
      made++;
      item = new Object();
    }
    return item;
  }

  public synchronized void close(Object item) throws InterruptedException { grown.put(item); }
}
