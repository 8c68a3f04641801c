// The queue can be empty, so the field is null at the second test.
// expect: deadlock
package order.fieldrefilledfromqueue;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class FieldRefilledFromQueue {
  private final Object a = new Object();
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private String current;

  public void next() {
    synchronized (a) {
      if (current != null) {
        current = queue.poll();
        if (current == null) synchronized (this) {}
      }
    }
  }

  public synchronized void reverse() { synchronized (a) {} }
}
