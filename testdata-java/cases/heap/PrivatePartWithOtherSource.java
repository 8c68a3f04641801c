// The cache is private, and its owner never makes itself the source.
// expect: none
package heap.privatepartwithothersource;

public class PrivatePartWithOtherSource {
  private final Cache cache = new Cache();

  public void readFrom(PrivatePartWithOtherSource other) { cache.setSource(other); }
  public synchronized void refresh() { cache.clear(); }
  public synchronized int load() { return 1; }

  public static final class Cache {
    private PrivatePartWithOtherSource source;
    private int value;

    public void setSource(PrivatePartWithOtherSource source) { this.source = source; }
    public synchronized void clear() { value = 0; }
    public synchronized void fill() { value = source.load(); }
  }
}
