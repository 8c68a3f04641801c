// A `Callable` declares an exception.
// expect: lock-leak
package leaks.callablethrows;

import java.util.concurrent.Callable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CallableThrows {
  private final Lock lock = new ReentrantLock();
  private String value;

  public void refresh(Callable<String> source) throws Exception {
    lock.lock();
    value = source.call(); // !
    lock.unlock();
  }
}
