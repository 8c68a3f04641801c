// Its caller closes the stream with no lock held, while `closeAll` holds the client's.
// expect: deadlock
package heap.hiddenclasshandedout;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;

public class HiddenClassHandedOut {
  private final class Stream implements Closeable {
    public synchronized void close() { remove(this); } // !
  }

  private final List<Stream> open = new ArrayList<>();

  public synchronized Closeable create() {
    Stream stream = new Stream();
    open.add(stream);
    return stream;
  }

  public synchronized void closeAll() {
    for (Stream stream : new ArrayList<>(open)) stream.close(); // !
  }

  private synchronized void remove(Stream stream) { open.remove(stream); }
}
