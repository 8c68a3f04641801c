// The new connection is in the list before it calls its owner under its own lock.
// expect: deadlock
package heap.calledoncepublished;

import java.util.ArrayList;
import java.util.List;

public class CalledOncePublished {
  private final List<Connection> open = new ArrayList<>();
  private int received;

  private class Connection {
    synchronized void receive() { count(); } // !

    synchronized void close() {}
  }

  public void accept() {
    Connection connection = new Connection();
    register(connection);
    connection.receive();
  }

  private synchronized void register(Connection connection) { open.add(connection); }

  private synchronized void count() { received++; }

  public synchronized void closeAll() { for (Connection connection : open) connection.close(); } // !
}
