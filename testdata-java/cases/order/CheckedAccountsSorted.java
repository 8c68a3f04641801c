// The accounts are checked, and then locked in the order of their keys.
// expect: none
package order.checkedaccountssorted;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class CheckedAccountsSorted {
  public static final class Account { long balance; }

  private final Map<String, Account> accounts = new ConcurrentHashMap<>();

  public void transfer(String from, String to) {
    Account a = accounts.get(from), b = accounts.get(to);
    if (a == null || b == null) return;
    if (from.compareTo(to) > 0) { synchronized (b) { synchronized (a) { a.balance--; b.balance++; } } return; }
    synchronized (a) { synchronized (b) { a.balance--; b.balance++; } }
  }
}
