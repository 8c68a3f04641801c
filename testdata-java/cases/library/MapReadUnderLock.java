// A read of the map takes no lock.
// expect: none
package library.mapreadunderlock;

import java.util.concurrent.ConcurrentHashMap;

public class MapReadUnderLock {
  private final ConcurrentHashMap<String, Integer> counts = new ConcurrentHashMap<>();

  private synchronized int sum(int a, int b) { return a + b; }

  public void count(String key) { counts.merge(key, 1, (a, b) -> sum(a, b)); }

  public synchronized void forget(String key) { counts.get(key); }
}
