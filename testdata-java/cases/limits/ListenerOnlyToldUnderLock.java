// The source always has its lock when it tells the listener, so `remove` is re-entry.
// expect: none
// known-false-alarm: deadlock any public method is an entry point
package limits.listeneronlytoldunderlock;

import java.util.ArrayList;
import java.util.List;

public class ListenerOnlyToldUnderLock {
  public interface Listener { void changed(); }

  public static class Controller implements Listener {
    private final ListenerOnlyToldUnderLock source;

    public Controller(ListenerOnlyToldUnderLock source) { this.source = source; }

    public synchronized void changed() { source.remove(this); }
  }

  private final List<Listener> listeners = new ArrayList<>();

  public synchronized void add(Listener listener) { listeners.add(listener); }

  public synchronized void remove(Listener listener) { listeners.remove(listener); }

  public synchronized void fire() {
    for (Listener listener : new ArrayList<>(listeners)) listener.changed();
  }
}
