// The anonymous class captured the lock that is held already.
// expect: none
package dispatch.anonymouscaptureordered;

public class AnonymousCaptureOrdered {
  interface Visitor { void visit(); }

  private final Object nodes = new Object(), edges = new Object();
  private int seen;

  public void walk() {
    final Object inner = nodes;
    Visitor visitor = new Visitor() {
      @Override public void visit() { synchronized (inner) { seen++; } }
    };
    synchronized (nodes) { visitor.visit(); }
  }

  public void link() { synchronized (edges) { synchronized (nodes) { seen = 0; } } }
}
