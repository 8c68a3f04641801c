// Other calls of the same getters decide which wallet comes first.
// expect: none
package order.boxedkeysinorder;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class BoxedKeysInOrder {
  public static class Payment {
    private final long from;
    private final long to;

    public Payment(long from, long to) {
      this.from = from;
      this.to = to;
    }

    public long from() { return from; }

    public long to() { return to; }
  }

  private static class Wallet {}

  private final Map<Long, Wallet> wallets = new ConcurrentHashMap<>();

  public void open(long id) { wallets.put(id, new Wallet()); }

  public void pay(Payment payment) {
    if (payment.from() < payment.to()) {
      synchronized (wallets.get(payment.from())) { synchronized (wallets.get(payment.to())) {} }
    } else {
      synchronized (wallets.get(payment.to())) { synchronized (wallets.get(payment.from())) {} }
    }
  }
}
