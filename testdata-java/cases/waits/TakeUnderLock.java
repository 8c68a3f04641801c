// The consumer waits on a queue under the lock that the producer needs.
// expect: wait-deadlock
package waits.takeunderlock;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class TakeUnderLock {
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();

  public synchronized String receive() throws InterruptedException { return replies.take(); } // !
  public synchronized void deliver(String reply) { replies.add(reply); } // !
}
