// Both stripes are worked out from one key, so the second is a re-entry.
// expect: none
package heap.stripeofsamekey;

public class StripeOfSameKey {
  private final Object[] stripes = {new Object(), new Object(), new Object()};
  private int count;

  private Object stripe(Object key) { return stripes[(key.hashCode() & 0xffff) % stripes.length]; }

  private int read(Object key) {
    synchronized (stripe(key)) { return count; }
  }

  public void copy(Object from, Object to) {
    synchronized (stripe(to)) { count = read(to); }
  }
}
