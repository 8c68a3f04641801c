// A pool locks each element that its iterator gives, and an element locks the pool.
// expect: deadlock
package heap.iteratorelement;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

public class IteratorElement {
  private final Set<Lease> leases = new HashSet<>();

  public synchronized Lease lease() {
    Lease lease = new Lease();
    leases.add(lease);
    return lease;
  }

  public synchronized void sweep() {
    for (Iterator<Lease> each = leases.iterator(); each.hasNext(); ) {
      if (each.next().isExpired()) each.remove(); // !
    }
  }

  public final class Lease {
    private volatile boolean expired;

    synchronized boolean isExpired() { return expired; }

    public synchronized void release() {
      expired = true;
      synchronized (IteratorElement.this) { leases.remove(this); } // !
    }
  }
}
