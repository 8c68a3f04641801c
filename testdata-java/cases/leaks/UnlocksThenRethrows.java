// The handler unlocks first.
// expect: none
package leaks.unlocksthenrethrows;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksThenRethrows {
  private final Lock lock = new ReentrantLock();

  private static void rethrow(IOException cause) { throw new IllegalStateException(cause); }

  public void write(OutputStream out) {
    lock.lock();
    try {
      out.write(1);
      lock.unlock();
    } catch (IOException e) {
      lock.unlock();
      rethrow(e);
    }
  }
}
