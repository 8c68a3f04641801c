// The pair's constructor puts the two accounts in order.
// expect: none
package heap.requestsortsitsparts;

public class RequestSortsItsParts {
  public static final class Account {
    final long id;
    public Account(long id) { this.id = id; }
  }

  public static final class Pair {
    final Account first, second;

    public Pair(Account a, Account b) {
      if (a.id < b.id) { first = a; second = b; } else { first = b; second = a; }
    }
  }

  public void move(Pair pair) {
    synchronized (pair.first) { synchronized (pair.second) {} }
  }
}
