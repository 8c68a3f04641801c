// Each request has accounts of its own.
// expect: none
package order.requestwithownparts;

public class RequestWithOwnParts {
  public static class Account {}

  public static class Payment {
    private final Account from, to;

    private Payment(Account from, Account to) { this.from = from; this.to = to; }
  }

  public static class Builder {
    private Account from, to;

    public Builder from(Account from) { this.from = from; return this; }

    public Builder to(Account to) { this.to = to; return this; }

    public Payment build() { return new Payment(new Account(), new Account()); }
  }

  public void pay(Payment payment) { synchronized (payment.from) { synchronized (payment.to) {} } }
}
