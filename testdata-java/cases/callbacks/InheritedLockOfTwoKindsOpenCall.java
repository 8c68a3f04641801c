// The pane asks the model before it takes its own lock.
// expect: none
package callbacks.inheritedlockoftwokindsopencall;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class InheritedLockOfTwoKindsOpenCall {
  public abstract static class Part {
    protected final Object lock = new Object();
  }

  public interface Listener { void changed(); }

  public static class Model extends Part {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();

    public void add(Listener listener) { listeners.add(listener); }

    public int get() { synchronized (lock) { return 1; } }

    public void set() { synchronized (lock) { for (Listener listener : listeners) listener.changed(); } }
  }

  public static class Pane extends Part implements Listener {
    private final Model model;
    private int shown;

    public Pane(Model model) { this.model = model; model.add(this); }

    public void changed() { synchronized (lock) { shown = 0; } }

    public void paint() { int value = model.get(); synchronized (lock) { shown = value; } }
  }
}
