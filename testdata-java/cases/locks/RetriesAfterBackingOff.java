// Each turn gives the first lock up.
// expect: none
package locks.retriesafterbackingoff;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RetriesAfterBackingOff {
  private final Lock users = new ReentrantLock();
  private final Lock orders = new ReentrantLock();

  private static void both(Lock first, Lock second) {
    first.lock();
    while (!second.tryLock()) {
      first.unlock();
      Thread.yield();
      first.lock();
    }
    second.unlock();
    first.unlock();
  }

  public void add() { both(users, orders); }

  public void cancel() { both(orders, users); }
}
