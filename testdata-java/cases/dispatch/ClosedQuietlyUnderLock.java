// The helper knows only a `Closeable`, which is a reader with a lock.
// expect: deadlock
package dispatch.closedquietlyunderlock;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

public class ClosedQuietlyUnderLock {
  public class Reader implements java.io.Closeable {
    public synchronized void close() {} // !

    public synchronized int read() { return length(); }
  }

  private final Map<String, Reader> readers = new HashMap<>();

  public synchronized Reader open(String name) {
    Reader reader = new Reader();
    readers.put(name, reader);
    return reader;
  }

  private synchronized int length() { return 1; }

  public synchronized void close(String name) { closeQuietly(readers.remove(name)); } // !

  private static void closeQuietly(java.io.Closeable resource) {
    try {
      resource.close();
    } catch (IOException ignored) {
    }
  }
}
