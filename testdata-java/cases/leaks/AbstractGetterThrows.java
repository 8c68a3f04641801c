// A method with no body and no argument declares an exception.
// expect: lock-leak
package leaks.abstractgetterthrows;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AbstractGetterThrows {
  public interface Source { String load() throws IOException; }

  private final Lock lock = new ReentrantLock();
  private String value;

  public void refresh(Source source) throws IOException {
    lock.lock();
    value = source.load(); // !
    lock.unlock();
  }
}
