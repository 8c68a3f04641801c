// Each account's lock is in a wrapper of its own.
// expect: deadlock
package order.wrappedlocksofarguments;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WrappedLocksOfArguments {
  public static final class Guard implements AutoCloseable {
    private final Lock lock;

    public Guard(Lock lock) { this.lock = lock; }

    public Guard enter() {
      lock.lock();
      return this;
    }

    public void close() { lock.unlock(); }
  }

  public static class Account {
    final Guard guard = new Guard(new ReentrantLock());
  }

  public void move(Account from, Account to) {
    try (Guard first = from.guard.enter(); Guard second = to.guard.enter()) {} // !
  }
}
