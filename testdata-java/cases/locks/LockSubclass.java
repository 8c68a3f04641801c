// A subclass of ReentrantLock is a lock.
// expect: deadlock
package locks.locksubclass;

import java.util.concurrent.locks.ReentrantLock;

public class LockSubclass {
  static final class Latch extends ReentrantLock {}

  private final Latch door = new Latch();
  private int visits;

  public synchronized void enter() {
    door.lock(); // !
    try { visits++; } finally { door.unlock(); }
  }

  public void leave() {
    door.lock();
    try { synchronized (this) { visits--; } } finally { door.unlock(); } // !
  }
}
