// A leak by an unchecked exception alone is shown at low confidence.
// expect: lock-leak
// flags: --confidence low
package leaks.uncheckedislow;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UncheckedIsLow {
  private final Lock lock = new ReentrantLock();
  private int port;

  public void configure(String text) {
    lock.lock(); // !
    port = Integer.parseInt(text);
    lock.unlock();
  }
}
