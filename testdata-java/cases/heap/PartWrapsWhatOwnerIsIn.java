// The constructor lets its object out, so the part can be made to wrap it.
// expect: deadlock
package heap.partwrapswhatownerisin;

public class PartWrapsWhatOwnerIsIn {
  public interface Step { void start(); }

  public static final class Phase implements Step {
    private final Step inner;

    private Phase(Step inner) { this.inner = inner; }

    public synchronized void start() { inner.start(); }
  }

  public static final class Around implements Step {
    private final Phase before;

    public Around(java.util.function.UnaryOperator<Step> wrap) { before = new Phase(wrap.apply(this)); }

    public Step before() { return before; }

    public synchronized void start() { before.start(); }
  }
}
