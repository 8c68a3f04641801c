// Each guard gets a lock of its own from its other constructor, and the order is kept.
// expect: none
package heap.lockfromownconstructorinorder;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockFromOwnConstructorInOrder {
  private static final class Guard {
    final Lock lock;

    Guard() { this(new ReentrantLock()); }

    Guard(Lock lock) { this.lock = lock; }
  }

  private final Guard input = new Guard();
  private final Guard output = new Guard();

  public void copy() {
    input.lock.lock();
    output.lock.lock();
    output.lock.unlock();
    input.lock.unlock();
  }

  public void echo() {
    input.lock.lock();
    output.lock.lock();
    input.lock.unlock();
    output.lock.unlock();
  }
}
