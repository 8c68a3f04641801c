// Only the thread that has set the atomic calls the others.
// expect: none
// known-false-alarm: deadlock an atomic that is set back is no guard
package limits.sweepclaimedbyatomic;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

public class SweepClaimedByAtomic {
  private final List<Cache> caches = new CopyOnWriteArrayList<>();
  private final AtomicBoolean isSweeping = new AtomicBoolean();

  public class Cache {
    synchronized void trim() { }

    public synchronized void grow() { sweep(); }
  }

  public Cache add() {
    Cache cache = new Cache();
    caches.add(cache);
    return cache;
  }

  void sweep() {
    if (!isSweeping.compareAndSet(false, true)) return;
    try {
      for (Cache cache : caches) cache.trim();
    } finally {
      isSweeping.set(false);
    }
  }
}
