// The factory puts the two accounts in order.
// expect: none
package order.requestsortedbyfactory;

public class RequestSortedByFactory {
  public static class Account { public int id; }

  public static class Payment {
    private final Account first, second;

    private Payment(Account first, Account second) { this.first = first; this.second = second; }

    public static Payment of(Account first, Account second) {
      if (first.id >= second.id) throw new IllegalArgumentException();
      return new Payment(first, second);
    }
  }

  public void pay(Payment payment) { synchronized (payment.first) { synchronized (payment.second) {} } }
}
