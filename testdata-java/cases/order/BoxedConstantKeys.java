// Two numbers pick two locks of a map, in opposite orders.
// expect: deadlock
package order.boxedconstantkeys;

import java.util.HashMap;
import java.util.Map;

public class BoxedConstantKeys {
  private final Map<Integer, Object> locks = new HashMap<>();

  public BoxedConstantKeys() {
    locks.put(1, new Object());
    locks.put(2, new Object());
  }

  public void up() { synchronized (locks.get(1)) { synchronized (locks.get(2)) {} } }

  public void down() { synchronized (locks.get(2)) { synchronized (locks.get(1)) {} } }
}
