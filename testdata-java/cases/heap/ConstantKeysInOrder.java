// Both paths take two locks of one map in one order.
// expect: none
package heap.constantkeysinorder;

import java.util.HashMap;
import java.util.Map;

public class ConstantKeysInOrder {
  private enum Table { USERS, ORDERS }

  private final Map<Table, Object> locks = new HashMap<>();

  {
    for (Table table : Table.values()) locks.put(table, new Object());
  }

  public void buy() {
    synchronized (locks.get(Table.USERS)) { synchronized (locks.get(Table.ORDERS)) {} }
  }

  public void refund() {
    synchronized (locks.get(Table.USERS)) { synchronized (locks.get(Table.ORDERS)) {} }
  }
}
