// A token takes the lock in its constructor and releases it in close.
// expect: deadlock
package modes.tokenobject;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TokenObject {
  static final class Scope implements AutoCloseable {
    private final Lock lock;

    Scope(Lock lock) { this.lock = lock; lock.lock(); }
    @Override public void close() { lock.unlock(); }
  }

  private final Lock graph = new ReentrantLock();
  private int n;

  public void connect() {
    try (Scope scope = new Scope(graph)) { dirty(); } // !
  }

  private synchronized void dirty() { n++; }

  public synchronized void layout() {
    try (Scope scope = new Scope(graph)) { n = 0; } // !
  }
}
