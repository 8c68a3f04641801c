// The keys are numbers that a request's getters give, boxed for the map.
// expect: deadlock
package order.boxedkeysofrequest;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class BoxedKeysOfRequest {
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
    synchronized (wallets.get(payment.from())) {
      synchronized (wallets.get(payment.to())) {} // !
    }
  }
}
