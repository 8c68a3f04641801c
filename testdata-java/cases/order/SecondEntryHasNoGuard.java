// `changed` is only called under the owner's lock, but `refresh` is not.
// expect: deadlock
package order.secondentryhasnoguard;

public class SecondEntryHasNoGuard {
  public interface View { void changed(); void refresh(); }

  static class Panel implements View {
    private final SecondEntryHasNoGuard model;

    Panel(SecondEntryHasNoGuard model) { this.model = model; }

    public synchronized void changed() { model.read(); }

    public synchronized void refresh() { model.read(); }
  }

  private final Panel panel = new Panel(this);

  public View view() { return panel; }

  public synchronized void read() {}

  public synchronized void write() { panel.changed(); }
}
