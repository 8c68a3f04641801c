// ConcurrentHashMap.get never waits for a compute.
// expect: none
package library.computeagainstget;

import java.util.concurrent.ConcurrentHashMap;

public class ComputeAgainstGet {
  private final ConcurrentHashMap<String, Integer> ids = new ConcurrentHashMap<>();
  private int last;

  public int idOf(String name) { return ids.computeIfAbsent(name, key -> next()); }
  private synchronized int next() { return ++last; }
  public synchronized void refresh(String name) { last = ids.get(name); }
}
