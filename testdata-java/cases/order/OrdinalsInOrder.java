// Constants compare as their ordinals do.
// expect: none
package order.ordinalsinorder;

public class OrdinalsInOrder {
  public enum Zone { NORTH, SOUTH }

  private final Object[] locks = {new Object(), new Object()};

  public void move(Zone from, Zone to) {
    if (from.compareTo(to) < 0) {
      synchronized (locks[from.ordinal()]) { synchronized (locks[to.ordinal()]) {} }
    } else {
      synchronized (locks[to.ordinal()]) { synchronized (locks[from.ordinal()]) {} }
    }
  }
}
