// Under the same lock, the buffer was seen not to be empty.
// expect: none
package waits.asksbufferfirst;

import java.util.ArrayList;
import java.util.List;

public class AsksBufferFirst {
  static class Buffer {
    private final List<String> items = new ArrayList<>();

    synchronized boolean isEmpty() { return items.isEmpty(); }

    synchronized String take() throws InterruptedException {
      while (items.isEmpty()) wait();
      return items.remove(0);
    }

    synchronized void put(String item) {
      items.add(item);
      notifyAll();
    }
  }

  private final Buffer buffer = new Buffer();

  public synchronized String poll() throws InterruptedException { return buffer.isEmpty() ? null : buffer.take(); }

  public synchronized void add(String item) { buffer.put(item); }
}
