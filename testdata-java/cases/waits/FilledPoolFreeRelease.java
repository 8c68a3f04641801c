// Items come back with no lock.
// expect: none
package waits.filledpoolfreerelease;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class FilledPoolFreeRelease {
  private final BlockingQueue<Object> idle = new LinkedBlockingQueue<>();

  public FilledPoolFreeRelease() { idle.add(new Object()); }

  public synchronized Object borrow() throws InterruptedException { return idle.take(); }

  public void release(Object item) { idle.offer(item); }
}
