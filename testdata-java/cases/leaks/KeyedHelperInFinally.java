// The key is unlocked on both ways out.
// expect: none
package leaks.keyedhelperinfinally;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class KeyedHelperInFinally {
  private final Map<String, Lock> locks = new ConcurrentHashMap<>();
  private int left = 10;

  private Lock lockOf(String key) { return locks.computeIfAbsent(key, it -> new ReentrantLock()); }

  private void lock(String key) { lockOf(key).lock(); }

  private void unlock(String key) { lockOf(key).unlock(); }

  public void take(String key) {
    lock(key);
    try {
      if (left == 0) return;
      left--;
    } finally {
      unlock(key);
    }
  }
}
