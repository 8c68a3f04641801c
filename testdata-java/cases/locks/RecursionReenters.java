// A recursion takes its locks again, in any order, while it holds both.
// expect: none
package locks.recursionreenters;

public class RecursionReenters {
  private final Object tree = new Object(), pool = new Object();
  private int nodes;

  public void grow(int depth) { synchronized (pool) { synchronized (tree) { descend(depth); } } }

  private void descend(int depth) {
    if (depth > 0) descend(depth - 1);
    else synchronized (pool) { nodes++; }
  }

  public void trim() { synchronized (pool) { synchronized (tree) { nodes--; } } }
}
