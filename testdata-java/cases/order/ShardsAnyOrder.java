// Two elements of an array of locks are taken in the caller's order.
// expect: deadlock
package order.shardsanyorder;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ShardsAnyOrder {
  private final Lock[] shards = {new ReentrantLock(), new ReentrantLock(), new ReentrantLock()};
  private int moves;

  public void move(int from, int to) {
    Lock outer = shards[from], inner = shards[to];
    outer.lock();
    try {
      inner.lock(); // !
      try { moves++; } finally { inner.unlock(); }
    } finally { outer.unlock(); }
  }
}
