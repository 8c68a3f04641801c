// What the part wraps is older than its owner, and so is not its owner.
// expect: none
package heap.partwrapsolderobject;

public class PartWrapsOlderObject {
  public interface Step { void start(); }

  public static final class Phase implements Step {
    private final Step inner;

    private Phase(Step inner) { this.inner = inner; }

    public synchronized void start() { inner.start(); }
  }

  public static final class Around implements Step {
    private final Phase before;

    public Around(Step step) { before = new Phase(step); }

    public Step before() { return before; }

    public synchronized void start() { before.start(); }
  }
}
