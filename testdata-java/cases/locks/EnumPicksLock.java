// A constant argument decides which lock the method returns.
// expect: deadlock
package locks.enumpickslock;

public class EnumPicksLock {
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

  public void cancel() { synchronized (lockFor(Table.STOCK)) { synchronized (lockFor(Table.USERS)) {} } }
}
