// The pool's lock is its manager, so the wait releases the manager's monitor too.
// expect: none
package waits.waitsonownmonitorbyfield;

import java.util.ArrayList;
import java.util.List;

public class WaitsOnOwnMonitorByField {
  public static final class Pool {
    private final Object lock;
    private int free;

    Pool(Object lock) { this.lock = lock; }

    void take() throws InterruptedException {
      synchronized (lock) { while (free == 0) lock.wait(); }
    }

    public void give() {
      synchronized (lock) {
        free++;
        lock.notifyAll();
      }
    }
  }

  private final List<Pool> pools = new ArrayList<>();

  public synchronized Pool add() {
    pools.add(new Pool(this));
    return pools.get(0);
  }

  public synchronized void take(int index) throws InterruptedException { pools.get(index).take(); }
}
