// computeIfAbsent runs its function under a lock of the map, which compute wants too.
// expect: deadlock
package library.computeholdsbin;

import java.util.concurrent.ConcurrentHashMap;

public class ComputeHoldsBin {
  private final ConcurrentHashMap<String, Integer> ids = new ConcurrentHashMap<>();
  private int last;

  public int idOf(String name) { return ids.computeIfAbsent(name, key -> next()); } // !
  private synchronized int next() { return ++last; }
  public synchronized void refresh(String name) { ids.compute(name, (key, old) -> 0); } // !
}
