// The signal that fires under the lock has no listener that locks.
// expect: none
package callbacks.listenerofothersignal;

import java.util.ArrayList;
import java.util.List;

public class ListenerOfOtherSignal {
  private static final class Signal {
    private final List<Runnable> listeners = new ArrayList<>();
    void on(Runnable listener) { listeners.add(listener); }
    void fire() { for (Runnable listener : listeners) listener.run(); }
  }

  private final Object model = new Object(), view = new Object();
  private final Signal loaded = new Signal(), drawn = new Signal();

  public ListenerOfOtherSignal() {
    loaded.on(() -> { synchronized (model) {} });
    drawn.on(() -> {});
  }

  public void update() { synchronized (model) { synchronized (view) {} } }

  public void draw() { synchronized (view) { drawn.fire(); } }
}
