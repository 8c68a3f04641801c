// An anonymous class locks the local that it captured.
// expect: deadlock
package dispatch.anonymouscapture;

public class AnonymousCapture {
  interface Visitor { void visit(); }

  private final Object nodes = new Object(), edges = new Object();
  private int seen;

  public void walk() {
    final Object inner = edges;
    Visitor visitor = new Visitor() {
      @Override public void visit() { synchronized (inner) { seen++; } } // !
    };
    synchronized (nodes) { visitor.visit(); } // !
  }

  public void link() { synchronized (edges) { synchronized (nodes) { seen = 0; } } } // !
}
