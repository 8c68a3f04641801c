// Each caller gives its item back before it releases the lock, so one is always there.
// expect: none
package waits.filledpoollentinplace;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class FilledPoolLentInPlace {
  private final BlockingQueue<Object> idle = new LinkedBlockingQueue<>();

  public FilledPoolLentInPlace() { idle.add(new Object()); }

  public synchronized void use() throws InterruptedException {
    Object item = idle.take();
    idle.offer(item);
  }
}
