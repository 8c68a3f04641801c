// Every call takes the same two locks in one order.
// expect: none
package order.constantordinalsinorder;

public class ConstantOrdinalsInOrder {
  private enum Table { USERS, ORDERS }

  private final Object[] locks = {new Object(), new Object()};

  public void join() {
    synchronized (locks[Table.USERS.ordinal()]) { synchronized (locks[Table.ORDERS.ordinal()]) {} }
  }
}
