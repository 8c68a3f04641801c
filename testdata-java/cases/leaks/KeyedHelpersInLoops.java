// Each key is locked in one loop, and unlocked in another.
// expect: none
package leaks.keyedhelpersinloops;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class KeyedHelpersInLoops {
  private final Map<String, Lock> locks = new ConcurrentHashMap<>();

  private Lock lockOf(String key) { return locks.computeIfAbsent(key, it -> new ReentrantLock()); }

  private void lock(String key) { lockOf(key).lock(); }

  private void unlock(String key) { lockOf(key).unlock(); }

  public void run(List<String> sortedKeys, Runnable task) {
    for (String key : sortedKeys) lock(key);
    try {
      task.run();
    } finally {
      for (String key : sortedKeys) unlock(key);
    }
  }
}
