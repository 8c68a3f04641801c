// The listeners are copied under the lock, and called after it.
// expect: none
package callbacks.copiedlistenersafterlock;

import java.util.ArrayList;
import java.util.List;

public class CopiedListenersAfterLock {
  private static final class Source {
    private final List<Runnable> listeners = new ArrayList<>();

    synchronized void add(Runnable listener) { listeners.add(listener); }

    void fire() {
      List<Runnable> copy = new ArrayList<>();
      synchronized (this) { copy.addAll(listeners); }
      for (Runnable listener : copy) listener.run();
    }
  }

  private final Source source = new Source();

  public synchronized void subscribe() { source.add(this::changed); }

  private synchronized void changed() {}

  public void fire() { source.fire(); }
}
