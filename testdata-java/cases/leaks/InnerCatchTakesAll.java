// The inner handler leaves the outer one only what `leave` throws, after its `unlock`.
// expect: none
package leaks.innercatchtakesall;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InnerCatchTakesAll {
  private final Lock lock = new ReentrantLock();
  private int errors;

  private void flush() throws IOException { if (errors > 0) throw new IOException(); }

  private void leave() throws IOException { lock.unlock(); flush(); }

  public void call() {
    lock.lock();
    try {
      try { flush(); } catch (IOException e) { errors = 0; }
      leave();
    } catch (IOException e) {
      errors++;
    }
  }
}
