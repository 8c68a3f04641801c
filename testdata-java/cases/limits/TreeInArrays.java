// Each node is made after its children, so the locks are only taken downwards.
// expect: none
// known-false-alarm: deadlock an array can be filled at any time
package limits.treeinarrays;

import java.util.List;

public class TreeInArrays {
  public static final class Clause {
    private final Negations negations;

    public Clause(Negations negations) { this.negations = negations; }

    public synchronized int constants() { return negations.constants(); }

    public synchronized int variables() { return 1; }
  }

  public static final class Negations {
    private final Clause[] clauses;

    public Negations(List<Clause> clauses) { this.clauses = clauses.toArray(new Clause[0]); }

    public synchronized int constants() { return 1; }

    public synchronized int variables() {
      int count = 0;
      for (Clause clause : clauses) count += clause.variables();
      return count;
    }
  }
}
