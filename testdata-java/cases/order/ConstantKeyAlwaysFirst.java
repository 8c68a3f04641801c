// The house's wallet is always taken first.
// expect: none
package order.constantkeyalwaysfirst;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ConstantKeyAlwaysFirst {
  private static class Wallet {}

  private final Map<String, Wallet> wallets = new ConcurrentHashMap<>();

  public void open(String name) { wallets.put(name, new Wallet()); }

  public void payOut(String name) { synchronized (wallets.get("house")) { synchronized (wallets.get(name)) {} } }
}
