// A write waits for the bin whose function wants the writer's lock.
// expect: deadlock
package library.mapwriteunderlock;

import java.util.concurrent.ConcurrentHashMap;

public class MapWriteUnderLock {
  private final ConcurrentHashMap<String, Integer> counts = new ConcurrentHashMap<>();

  private synchronized int sum(int a, int b) { return a + b; }

  public void count(String key) { counts.merge(key, 1, (a, b) -> sum(a, b)); }

  public synchronized void forget(String key) { counts.remove(key); }
}
