// The only consumer needs the lock that the producer keeps.
// expect: wait-deadlock
// known-miss: wait-deadlock a transfer is not linked to its consumer
package limits.transferunderlock;

import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.TransferQueue;

public class TransferUnderLock {
  private final TransferQueue<String> queue = new LinkedTransferQueue<>();

  public synchronized void give(String item) throws InterruptedException { queue.transfer(item); }

  public synchronized String take() { return queue.poll(); }
}
