// A check for a missing account puts the two in no order.
// expect: deadlock
package order.checkedaccountsunsorted;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class CheckedAccountsUnsorted {
  public static final class Account { long balance; }

  private final Map<String, Account> accounts = new ConcurrentHashMap<>();

  public void transfer(String from, String to) {
    Account a = accounts.get(from), b = accounts.get(to);
    if (a == null || b == null) return;
    synchronized (a) { synchronized (b) { a.balance--; b.balance++; } }
  }
}
