// A builder lets callers put two accounts in either role.
// expect: deadlock
package order.requestfrombuilder;

public class RequestFromBuilder {
  public static class Account {}

  public static class Payment {
    private final Account from, to;

    private Payment(Account from, Account to) { this.from = from; this.to = to; }
  }

  public static class Builder {
    private Account from, to;

    public Builder from(Account from) { this.from = from; return this; }

    public Builder to(Account to) { this.to = to; return this; }

    public Payment build() { return new Payment(from, to); }
  }

  public void pay(Payment payment) { synchronized (payment.from) { synchronized (payment.to) {} } }
}
