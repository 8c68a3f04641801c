// Each guard gets a lock of its own from its other constructor.
// expect: deadlock
// says: input.lock
package heap.lockfromownconstructor;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockFromOwnConstructor {
  private static final class Guard {
    final Lock lock;

    Guard() { this(new ReentrantLock()); }

    Guard(Lock lock) { this.lock = lock; }
  }

  private final Guard input = new Guard();
  private final Guard output = new Guard();

  public void copy() {
    input.lock.lock();
    output.lock.lock(); // !
    output.lock.unlock();
    input.lock.unlock();
  }

  public void echo() {
    output.lock.lock();
    input.lock.lock(); // !
    input.lock.unlock();
    output.lock.unlock();
  }
}
