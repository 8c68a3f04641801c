// The elements of a list's array are of the array's type.
// expect: deadlock
package heap.lockscopiedarray;

import java.util.ArrayList;
import java.util.List;

public class LocksCopiedArray {
  private final List<Stream> streams = new ArrayList<>();

  public class Stream {
    public synchronized void read() { count(); } // !
  }

  public synchronized void add(Stream stream) { streams.add(stream); }

  private synchronized void count() {}

  public synchronized void resize() {
    for (Stream stream : streams.toArray(new Stream[0])) synchronized (stream) {} // !
  }
}
