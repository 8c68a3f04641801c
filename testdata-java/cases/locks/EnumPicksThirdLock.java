// The second method holds a lock that the first does not want.
// expect: none
package locks.enumpicksthirdlock;

public class EnumPicksThirdLock {
  private enum Table { USERS, ORDERS, STOCK }

  private final Object users = new Object();
  private final Object orders = new Object();
  private final Object stock = new Object();

  private Object lockFor(Table table) {
    switch (table) {
      case USERS: return users;
      case ORDERS: return orders;
      default: return stock;
    }
  }

  public void add() { synchronized (lockFor(Table.USERS)) { synchronized (lockFor(Table.STOCK)) {} } }

  public void cancel() { synchronized (lockFor(Table.ORDERS)) { synchronized (lockFor(Table.USERS)) {} } }
}
