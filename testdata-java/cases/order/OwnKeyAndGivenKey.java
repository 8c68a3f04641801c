// Two objects can each be given the other's key.
// expect: deadlock
package order.ownkeyandgivenkey;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class OwnKeyAndGivenKey {
  private static class Wallet {}

  private static final Map<Long, Wallet> WALLETS = new ConcurrentHashMap<>();
  private long own;

  public void open(long id) {
    own = id;
    WALLETS.put(id, new Wallet());
  }

  public void pay(long to) {
    synchronized (WALLETS.get(own)) { synchronized (WALLETS.get(to)) {} } // !
  }
}
