// A lock keeps its name through a local, a cast and another local.
// expect: deadlock
package locks.castandcopy;

import java.util.ArrayList;
import java.util.List;

public class CastAndCopy {
  private final List<String> pending = new ArrayList<>(), sent = new ArrayList<>(), failed = new ArrayList<>();

  public void send() {
    synchronized (pending) {
      synchronized (sent) { sent.addAll(pending); } // !
    }
  }

  public void retry() {
    Object source = sent;
    Iterable<?> copy = (Iterable<?>) source;
    synchronized (copy) { // !
      synchronized (pending) { pending.clear(); } // !
    }
  }
}
