// The early return skips the helper that unlocks the key.
// expect: lock-leak
package leaks.keyedhelperleaks;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class KeyedHelperLeaks {
  private final Map<String, Lock> locks = new ConcurrentHashMap<>();
  private int left = 10;

  private Lock lockOf(String key) { return locks.computeIfAbsent(key, it -> new ReentrantLock()); }

  private void lock(String key) { lockOf(key).lock(); }

  private void unlock(String key) { lockOf(key).unlock(); }

  public void take(String key) {
    lock(key);
    if (left == 0) return;
    left--;
    unlock(key);
  }
}
