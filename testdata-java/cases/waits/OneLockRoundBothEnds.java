// The queue hangs when it is empty and when it is full, which is one fault.
// expect: wait-deadlock
// says: whose signaller
package waits.onelockroundbothends;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class OneLockRoundBothEnds {
  private final BlockingQueue<String> queue = new ArrayBlockingQueue<>(16);

  public synchronized void send(String message) throws InterruptedException { queue.put(message); }

  public synchronized String receive() throws InterruptedException { return queue.take(); } // !
}
