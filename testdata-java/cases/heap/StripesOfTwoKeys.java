// Two keys give two stripes, in either order.
// expect: deadlock
package heap.stripesoftwokeys;

public class StripesOfTwoKeys {
  private final Object[] stripes = {new Object(), new Object(), new Object()};
  private int count;

  private Object stripe(Object key) { return stripes[(key.hashCode() & 0xffff) % stripes.length]; }

  private int read(Object key) {
    synchronized (stripe(key)) { return count; } // !
  }

  public void copy(Object from, Object to) {
    synchronized (stripe(to)) { count = read(from); } // !
  }
}
