// Methods named lock and unlock on an unrelated class are no lock.
// expect: none
package locks.notalock;

public class NotALock {
  static final class Latch {
    boolean closed;

    void lock() { closed = true; }
    void unlock() { closed = false; }
  }

  private final Latch door = new Latch();
  private int visits;

  public synchronized void enter() {
    door.lock();
    try { visits++; } finally { door.unlock(); }
  }

  public void leave() {
    door.lock();
    try { synchronized (this) { visits--; } } finally { door.unlock(); }
  }
}
