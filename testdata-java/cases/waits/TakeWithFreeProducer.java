// The producer needs no lock.
// expect: none
package waits.takewithfreeproducer;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class TakeWithFreeProducer {
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();

  public synchronized String receive() throws InterruptedException { return replies.take(); }
  public void deliver(String reply) { replies.add(reply); }
}
