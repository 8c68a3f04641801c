// The owner gives itself to its bus, which stores it by a way that is not followed.
// expect: deadlock
package dispatch.listeneraddedbyhelper;

import java.util.ArrayList;
import java.util.List;

public class ListenerAddedByHelper {
  public interface Listener { void changed(); }

  static class Bus {
    private final List<Listener> listeners = new ArrayList<>();

    private static <T> void addOnce(List<T> all, T item) {
      if (!all.contains(item)) all.add(item);
    }

    synchronized void add(Listener listener) { addOnce(listeners, listener); }

    synchronized void fire() {
      for (Listener listener : listeners) listener.changed();
    }

    synchronized int size() { return listeners.size(); }
  }

  public static class Log implements Listener {
    private int lines;

    @Override public void changed() { lines++; }
  }

  public static class Owner implements Listener {
    private final Bus bus = new Bus();

    public Owner() { bus.add(this); }

    @Override public synchronized void changed() { }

    public void tick() { bus.fire(); }

    public synchronized int count() { return bus.size(); }
  }
}
