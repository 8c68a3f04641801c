// No other thread can find the new connection while it calls its owner.
// expect: none
package heap.calledbeforepublished;

import java.util.ArrayList;
import java.util.List;

public class CalledBeforePublished {
  private final List<Connection> open = new ArrayList<>();
  private int received;

  private class Connection {
    synchronized void receive() { count(); }

    synchronized void close() {}
  }

  public void accept() {
    Connection connection = new Connection();
    connection.receive();
    register(connection);
  }

  private synchronized void register(Connection connection) { open.add(connection); }

  private synchronized void count() { received++; }

  public synchronized void closeAll() { for (Connection connection : open) connection.close(); }
}
