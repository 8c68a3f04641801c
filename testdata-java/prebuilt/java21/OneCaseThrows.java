// One case leaves with the lock held.
// expect: lock-leak
package java21.onecasethrows;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OneCaseThrows {
  enum Unit { KM, MILE }

  private final Lock lock = new ReentrantLock();
  private int factor;

  public void set(Unit unit) {
    lock.lock(); // !
    factor = switch (unit) {
      case KM -> 10;
      case MILE -> throw new IllegalStateException();
    };
    lock.unlock();
  }
}
