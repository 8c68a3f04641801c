// The storage's task needs the lock under which its future is awaited.
// expect: wait-deadlock
package waits.futurethroughinterface;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FutureThroughInterface {
  interface Storage { Future<Long> append(); }

  private class Local implements Storage {
    private final ExecutorService disk = Executors.newSingleThreadExecutor();

    public Future<Long> append() { return disk.submit(() -> nextId()); }
  }

  private final Storage storage = new Local();

  private synchronized long nextId() { return 1; }

  public synchronized long add() throws Exception { return storage.append().get(); } // !
}
