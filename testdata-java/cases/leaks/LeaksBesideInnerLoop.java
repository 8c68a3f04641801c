// The inner loop gives the lock up for a while, and the early return keeps it.
// expect: lock-leak
package leaks.leaksbesideinnerloop;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LeaksBesideInnerLoop {
  private final Lock lock = new ReentrantLock();

  public void drain(List<String> queue) {
    while (!Thread.interrupted()) {
      lock.lock();
      if (queue.isEmpty()) return;
      while (queue.size() > 1) {
        lock.unlock();
        Thread.yield();
        lock.lock();
      }
      lock.unlock();
    }
  }
}
