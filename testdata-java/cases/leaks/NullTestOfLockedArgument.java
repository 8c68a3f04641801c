// The argument whose lock is held is not `null`.
// expect: none
package leaks.nulltestoflockedargument;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class NullTestOfLockedArgument {
  public static class Link {
    private final Lock lock = new ReentrantLock();
    void enter() { lock.lock(); }
    void leave() { lock.unlock(); }
  }

  private int calls;

  public void call(Link link, String name) {
    link.enter();
    try {
      calls++;
    } finally {
      if (link != null) link.leave();
    }
  }
}
