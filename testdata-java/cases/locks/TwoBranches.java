// Two threads in one method take its two branches.
// expect: deadlock
package locks.twobranches;

public class TwoBranches {
  private final Object left = new Object(), right = new Object();
  private int level;

  public void pour(boolean toRight) {
    if (toRight) {
      synchronized (left) { synchronized (right) { level++; } } // !
    } else {
      synchronized (right) { synchronized (left) { level--; } } // !
    }
  }
}
