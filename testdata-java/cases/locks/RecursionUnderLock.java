// The second lock is taken at the bottom of a recursion.
// expect: deadlock
package locks.recursionunderlock;

public class RecursionUnderLock {
  private final Object tree = new Object(), pool = new Object();
  private int nodes;

  public void grow(int depth) { synchronized (tree) { descend(depth); } } // !

  private void descend(int depth) {
    if (depth > 0) descend(depth - 1);
    else synchronized (pool) { nodes++; } // !
  }

  public void trim() { synchronized (pool) { synchronized (tree) { nodes--; } } } // !
}
