// One method goes on only without a controller, and its callee locks only with one.
// expect: none
// known-false-alarm: deadlock the field may be set in between
package limits.seennullthenneeded;

public class SeenNullThenNeeded {
  private final Object state = new Object();
  private volatile Controller controller;

  public static class Controller {
    private final Object terms = new Object();
    private final SeenNullThenNeeded owner;

    Controller(SeenNullThenNeeded owner) { this.owner = owner; }

    public void changed() {
      synchronized (owner.state) { owner.reload(); }
    }

    public void clear() {
      synchronized (terms) {
        synchronized (owner.state) { }
      }
    }

    void readTerms() {
      synchronized (terms) { }
    }
  }

  public void start() { controller = new Controller(this); }

  public Controller controller() { return controller; }

  void reload() {
    if (controller() == null) load();
  }

  void load() {
    if (controller() != null) controller().readTerms();
  }
}
