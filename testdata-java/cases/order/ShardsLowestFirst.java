// Two elements of an array of locks are taken lowest index first.
// expect: none
package order.shardslowestfirst;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ShardsLowestFirst {
  private final Lock[] shards = {new ReentrantLock(), new ReentrantLock(), new ReentrantLock()};
  private int moves;

  public void move(int from, int to) {
    Lock outer = shards[Math.min(from, to)], inner = shards[Math.max(from, to)];
    outer.lock();
    try {
      inner.lock();
      try { moves++; } finally { inner.unlock(); }
    } finally { outer.unlock(); }
  }
}
