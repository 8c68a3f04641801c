// An exception passes the resource's own handler before it gets to the outer one.
// expect: none
package leaks.resourceinsidecatch;

import java.util.concurrent.locks.*;

public class ResourceInsideCatch {
  static final class Auto implements AutoCloseable {
    private final Lock lock = new ReentrantLock();

    Auto lock() { lock.lock(); return this; }

    @Override public void close() { lock.unlock(); }
  }

  private final Auto auto = new Auto();

  public int parse(String text) {
    try (Auto held = auto.lock()) {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
