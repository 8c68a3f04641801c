// The token's scope ends before the monitor is taken.
// expect: none
package modes.tokenobjectclosed;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TokenObjectClosed {
  static final class Scope implements AutoCloseable {
    private final Lock lock;

    Scope(Lock lock) { this.lock = lock; lock.lock(); }
    @Override public void close() { lock.unlock(); }
  }

  private final Lock graph = new ReentrantLock();
  private int n;

  public void connect() {
    try (Scope scope = new Scope(graph)) { n++; }
    dirty();
  }

  private synchronized void dirty() { n++; }

  public synchronized void layout() {
    try (Scope scope = new Scope(graph)) { n = 0; }
  }
}
