// The budget locks every segment, and another segment's thread waits for the budget.
// expect: deadlock
package heap.memberasksbudget;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class MemberAsksBudget {
  public static class Segment {
    private final Budget budget;

    public Segment(Budget budget) {
      this.budget = budget;
      budget.segments.add(this);
    }

    public synchronized void put() { budget.reserve(); } // !

    synchronized void shrink() {}
  }

  public static class Budget {
    final List<Segment> segments = new CopyOnWriteArrayList<>();

    synchronized void reserve() { for (Segment segment : segments) segment.shrink(); } // !
  }
}
