// A `tryLock` that never gives up waits like a `lock`.
// expect: deadlock
package locks.retrieswithlockheld;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class RetriesWithLockHeld {
  private final Lock users = new ReentrantLock();
  private final Lock orders = new ReentrantLock();

  private static void both(Lock first, Lock second) {
    first.lock();
    while (!second.tryLock()) Thread.yield();
    second.unlock();
    first.unlock();
  }

  public void add() { both(users, orders); }

  public void cancel() { both(orders, users); }
}
