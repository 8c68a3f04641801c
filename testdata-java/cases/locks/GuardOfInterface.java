// A default method takes the lock, a proxy overrides it, and one factory makes every lock.
// expect: deadlock
// says: `Connection.guard.lock` and `Pool.guard.lock`
package locks.guardofinterface;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardOfInterface {
  public static final class Guard implements AutoCloseable {
    private final Lock lock;

    private Guard(Lock lock) { this.lock = lock; }

    static Guard create() { return new Guard(new ReentrantLock()); }

    public void close() { lock.unlock(); }
  }

  public interface Guarded {
    Guard guard();

    default void lock() { guard().lock.lock(); }

    default Guard acquire() {
      lock();
      return guard();
    }
  }

  static class Proxy implements Guarded {
    Guarded target;
    int calls;

    public Guard guard() { return target.guard(); }

    public void lock() {
      System.out.println(calls++);
      target.lock();
    }
  }

  public static class Pool implements Guarded {
    private final Guard guard = Guard.create();

    public Guard guard() { return guard; }

    public void reset(Connection connection) {
      try (Guard own = acquire(); Guard other = connection.acquire()) {}
    }
  }

  public static class Connection implements Guarded {
    private final Guard guard = Guard.create();

    public Guard guard() { return guard; }

    public void close(Pool pool) {
      try (Guard own = acquire(); Guard other = pool.acquire()) {}
    }
  }
}
