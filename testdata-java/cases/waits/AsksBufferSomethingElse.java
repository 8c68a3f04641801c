// That the buffer is open does not say that it has an item.
// expect: wait-deadlock
package waits.asksbuffersomethingelse;

import java.util.ArrayList;
import java.util.List;

public class AsksBufferSomethingElse {
  static class Buffer {
    private final List<String> items = new ArrayList<>();
    private boolean isClosed;

    synchronized boolean isClosed() { return isClosed; }

    synchronized String take() throws InterruptedException {
      while (items.isEmpty() && !isClosed) wait(); // !
      return items.remove(0);
    }

    synchronized void put(String item) {
      items.add(item);
      notifyAll();
    }
  }

  private final Buffer buffer = new Buffer();

  public synchronized String poll() throws InterruptedException { return buffer.isClosed() ? null : buffer.take(); }

  public synchronized void add(String item) { buffer.put(item); }
}
