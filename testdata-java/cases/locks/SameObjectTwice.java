// One object passed for both of a helper's locks is re-entry.
// expect: none
package locks.sameobjecttwice;

public class SameObjectTwice {
  private final Object lock = new Object();
  private int n;

  public void touch() { both(lock, lock); }
  private void both(Object first, Object second) { synchronized (first) { synchronized (second) { n++; } } }
}
