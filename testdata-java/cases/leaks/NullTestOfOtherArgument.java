// A test of another argument decides the release.
// expect: lock-leak
package leaks.nulltestofotherargument;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class NullTestOfOtherArgument {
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
      if (name != null) link.leave();
    }
  }
}
