// Two locks of one map are taken in opposite orders.
// expect: deadlock
// says: holds `ConstantKeysInverted.locks[Table.USERS]`
package heap.constantkeysinverted;

import java.util.HashMap;
import java.util.Map;

public class ConstantKeysInverted {
  private enum Table { USERS, ORDERS }

  private final Map<Table, Object> locks = new HashMap<>();

  {
    for (Table table : Table.values()) locks.put(table, new Object());
  }

  public void buy() {
    synchronized (locks.get(Table.USERS)) { synchronized (locks.get(Table.ORDERS)) {} } // !
  }

  public void refund() {
    synchronized (locks.get(Table.ORDERS)) { synchronized (locks.get(Table.USERS)) {} } // !
  }
}
