// The copied lock comes from a third field, so there is no cycle.
// expect: none
package locks.castandcopyotherfield;

import java.util.ArrayList;
import java.util.List;

public class CastAndCopyOtherField {
  private final List<String> pending = new ArrayList<>(), sent = new ArrayList<>(), failed = new ArrayList<>();

  public void send() {
    synchronized (pending) {
      synchronized (sent) { sent.addAll(pending); }
    }
  }

  public void retry() {
    Object source = failed;
    Iterable<?> copy = (Iterable<?>) source;
    synchronized (copy) {
      synchronized (pending) { pending.clear(); }
    }
  }
}
