// The cycle needs two decorators that each wrap the other.
// expect: none
package heap.wrappersofeachother;

public class WrappersOfEachOther {
  public interface Source { int read(); }

  public static class Plain implements Source { @Override public int read() { return 0; } }

  public static class Cached implements Source {
    private Source inner;

    public void wrap(Source inner) { this.inner = inner; }

    @Override public synchronized int read() { return inner.read(); }
  }

  public static class Counted implements Source {
    private Source inner;

    public void wrap(Source inner) { this.inner = inner; }

    @Override public synchronized int read() { return inner.read() + 1; }
  }
}
