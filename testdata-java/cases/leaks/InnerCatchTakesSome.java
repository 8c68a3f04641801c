// Any other `IOException` of `flush` goes past `leave`.
// expect: lock-leak
package leaks.innercatchtakessome;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InnerCatchTakesSome {
  private final Lock lock = new ReentrantLock();
  private int errors;

  private void flush() throws IOException { if (errors > 0) throw new IOException(); }

  private void leave() throws IOException { lock.unlock(); flush(); }

  public void call() {
    lock.lock();
    try {
      try { flush(); } catch (FileNotFoundException e) { errors = 0; }
      leave();
    } catch (IOException e) {
      errors++;
    }
  }
}
