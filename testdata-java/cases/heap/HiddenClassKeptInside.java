// Only the client has the stream, and closes it under its own lock.
// expect: none
package heap.hiddenclasskeptinside;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;

public class HiddenClassKeptInside {
  private final class Stream implements Closeable {
    public synchronized void close() { remove(this); }
  }

  private final List<Stream> open = new ArrayList<>();

  public synchronized void create() {
    Stream stream = new Stream();
    open.add(stream);
  }

  public synchronized void closeAll() {
    for (Stream stream : new ArrayList<>(open)) stream.close();
  }

  private synchronized void remove(Stream stream) { open.remove(stream); }
}
