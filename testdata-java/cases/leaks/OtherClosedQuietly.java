// The helper closes something else.
// expect: lock-leak
package leaks.otherclosedquietly;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OtherClosedQuietly {
  private final class Guard implements Closeable {
    Guard() { lock.lock(); }
    public void close() { lock.unlock(); }
  }

  private final Lock lock = new ReentrantLock();
  private boolean isEmpty;

  private static void closeQuietly(Closeable it) { try { it.close(); } catch (IOException ignored) {} }

  public void flush(Closeable stream) {
    Guard guard = new Guard();
    if (isEmpty) { closeQuietly(stream); return; }
    guard.close();
  }
}
