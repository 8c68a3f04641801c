// The producer waits for room with the lock that the consumer needs.
// expect: wait-deadlock
// known-miss: wait-deadlock taking from a queue is no signal
package limits.putsinfullqueue;

public class PutsInFullQueue {
  private final java.util.concurrent.BlockingQueue<String> queue = new java.util.concurrent.ArrayBlockingQueue<>(16);

  public synchronized void send(String message) throws InterruptedException { queue.put(message); }

  public synchronized String receive() { return queue.poll(); }
}
