// The cache that is opened may be in use.
// expect: deadlock
package heap.openscachestoredearlier;

public class OpensCacheStoredEarlier {
  public final class Cache {
    public synchronized void open() {}
    public synchronized void defragment() { tables(); }
  }

  public Cache cache;

  public void use(Cache other) { cache = other; }

  public synchronized void tables() {}

  public synchronized void reset() {
    cache.open();
  }
}
