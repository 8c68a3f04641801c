// The connection's thread goes on after it is put in the list.
// expect: deadlock
package heap.startedthenpublished;

import java.util.ArrayList;
import java.util.List;

public class StartedThenPublished {
  private final List<Connection> open = new ArrayList<>();
  private int received;

  private class Connection {
    void start() { new Thread(() -> receive()).start(); }

    private synchronized void receive() { count(); } // !

    synchronized void close() {}
  }

  public synchronized void accept() {
    Connection connection = new Connection();
    connection.start();
    open.add(connection);
  }

  private synchronized void count() { received++; }

  public synchronized void closeAll() { for (Connection connection : open) connection.close(); } // !
}
