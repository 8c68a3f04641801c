// A subclass has the level of its declared base, whose lock is nested nowhere else.
// expect: lock-level
package rules.subclassagainstorder;

public class SubclassAgainstOrder {
  public static class Account {
    int n;

    public synchronized void credit() { n++; }
  }

  public static class Savings extends Account {
    public synchronized void accrue() { n++; }
  }

  public static class Ledger {
    public synchronized void post(Savings savings) { savings.accrue(); } // !
  }
}
