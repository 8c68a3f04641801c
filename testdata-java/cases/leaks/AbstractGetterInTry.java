// The `finally` unlocks whatever the source does.
// expect: none
package leaks.abstractgetterintry;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AbstractGetterInTry {
  public interface Source { String load() throws IOException; }

  private final Lock lock = new ReentrantLock();
  private String value;

  public void refresh(Source source) throws IOException {
    lock.lock();
    try { value = source.load(); } finally { lock.unlock(); }
  }
}
