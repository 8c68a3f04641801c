// Both branches run under one outer lock.
// expect: none
package locks.twobranchesguarded;

public class TwoBranchesGuarded {
  private final Object left = new Object(), right = new Object();
  private int level;

  public synchronized void pour(boolean toRight) {
    if (toRight) {
      synchronized (left) { synchronized (right) { level++; } }
    } else {
      synchronized (right) { synchronized (left) { level--; } }
    }
  }
}
