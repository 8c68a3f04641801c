// A leak by an unchecked exception alone is not shown by default.
// expect: none
package leaks.uncheckedishidden;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UncheckedIsHidden {
  private final Lock lock = new ReentrantLock();
  private int port;

  public void configure(String text) {
    lock.lock();
    port = Integer.parseInt(text);
    lock.unlock();
  }
}
