// A local that is assigned again names the second object from then on.
// expect: deadlock
package locks.reassignedlocal;

public class ReassignedLocal {
  private final Object header = new Object(), body = new Object();
  private int edits;

  public void append() {
    synchronized (header) { synchronized (body) { edits++; } } // !
  }

  public void truncate() {
    Object lock = body;
    synchronized (lock) {
      lock = header;
      synchronized (lock) { edits = 0; } // !
    }
  }
}
