// Copying the listeners does not help while the lock is still held.
// expect: deadlock
package callbacks.copiedlistenersunderlock;

import java.util.ArrayList;
import java.util.List;

public class CopiedListenersUnderLock {
  private static final class Source {
    private final List<Runnable> listeners = new ArrayList<>();

    synchronized void add(Runnable listener) { listeners.add(listener); }

    synchronized void fire() {
      for (Runnable listener : new ArrayList<>(listeners)) listener.run(); // !
    }
  }

  private final Source source = new Source();

  public synchronized void subscribe() { source.add(this::changed); }

  private synchronized void changed() {}

  public void fire() { source.fire(); }
}
