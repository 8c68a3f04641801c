// The pool reads a volatile field of each element, with no lock.
// expect: none
package heap.iteratorelementunlocked;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

public class IteratorElementUnlocked {
  private final Set<Lease> leases = new HashSet<>();

  public synchronized Lease lease() {
    Lease lease = new Lease();
    leases.add(lease);
    return lease;
  }

  public synchronized void sweep() {
    for (Iterator<Lease> each = leases.iterator(); each.hasNext(); ) {
      if (each.next().isExpired()) each.remove();
    }
  }

  public final class Lease {
    private volatile boolean expired;

    boolean isExpired() { return expired; }

    public synchronized void release() {
      expired = true;
      synchronized (IteratorElementUnlocked.this) { leases.remove(this); }
    }
  }
}
