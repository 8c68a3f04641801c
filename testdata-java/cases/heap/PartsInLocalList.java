// The owner stops its parts through a list, under the lock that a part wants.
// expect: deadlock
package heap.partsinlocallist;

import java.util.Arrays;

public class PartsInLocalList {
  private final Part reader = new Part(), writer = new Part();

  public synchronized void stop() {
    for (Part part : Arrays.asList(reader, writer)) part.stop();
  }

  public void read() { reader.work(); }

  private synchronized void count() {}

  private class Part {
    synchronized void stop() {}

    synchronized void work() { count(); }
  }
}
