// The cache that is opened was made a line before.
// expect: none
package heap.openscachejuststored;

public class OpensCacheJustStored {
  public final class Cache {
    public synchronized void open() {}
    public synchronized void defragment() { tables(); }
  }

  public Cache cache;

  public void use(Cache other) { cache = other; }

  public synchronized void tables() {}

  public synchronized void reset() {
    cache = new Cache();
    cache.open();
  }
}
