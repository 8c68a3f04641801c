// The owner's lock is held from before the connection is in the list.
// expect: none
package heap.publishedandcalledunderlock;

import java.util.ArrayList;
import java.util.List;

public class PublishedAndCalledUnderLock {
  private final List<Connection> open = new ArrayList<>();
  private int received;

  private class Connection {
    synchronized void receive() { count(); }

    synchronized void close() {}
  }

  public synchronized void accept() {
    Connection connection = new Connection();
    open.add(connection);
    connection.receive();
  }

  private synchronized void count() { received++; }

  public synchronized void closeAll() { for (Connection connection : open) connection.close(); }
}
