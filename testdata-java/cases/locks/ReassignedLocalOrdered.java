// The local names the outer lock at first, and is assigned again before the inner block.
// expect: none
package locks.reassignedlocalordered;

public class ReassignedLocalOrdered {
  private final Object header = new Object(), body = new Object();
  private int edits;

  public void append() {
    synchronized (header) { synchronized (body) { edits++; } }
  }

  public void truncate() {
    Object lock = header;
    synchronized (lock) {
      lock = body;
      synchronized (lock) { edits = 0; }
    }
  }
}
