// Outside code can get the cache, and make its owner the source.
// expect: deadlock
package heap.handedoutpartwithsource;

public class HandedOutPartWithSource {
  private final Cache cache = new Cache();

  public Cache cache() { return cache; }
  public synchronized void refresh() { cache.clear(); } // !
  public synchronized int load() { return 1; } // !

  public static final class Cache {
    private HandedOutPartWithSource source;
    private int value;

    public void setSource(HandedOutPartWithSource source) { this.source = source; }
    public synchronized void clear() { value = 0; }
    public synchronized void fill() { value = source.load(); } // !
  }
}
