// The two accounts are sorted before they are locked.
// expect: none
package heap.sortedthenlockedbyindex;

import java.util.Arrays;
import java.util.Comparator;

public class SortedThenLockedByIndex {
  public static final class Account {
    final long id;
    public Account(long id) { this.id = id; }
  }

  public void move(Account from, Account to) {
    Account[] both = {from, to};
    Arrays.sort(both, Comparator.comparingLong(account -> account.id));
    synchronized (both[0]) { synchronized (both[1]) {} }
  }
}
