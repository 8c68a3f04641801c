// One method takes the house's wallet first, and the other last.
// expect: deadlock
package order.constantkeyandgivenkey;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ConstantKeyAndGivenKey {
  private static class Wallet {}

  private final Map<String, Wallet> wallets = new ConcurrentHashMap<>();

  public void open(String name) { wallets.put(name, new Wallet()); }

  public void payOut(String name) { synchronized (wallets.get("house")) { synchronized (wallets.get(name)) {} } }

  public void payIn(String name) { synchronized (wallets.get(name)) { synchronized (wallets.get("house")) {} } }
}
