// A private part gives its source a reference to its own method.
// expect: deadlock
package heap.partregistersownlambda;

public class PartRegistersOwnLambda {
  private static class Source {
    Runnable listener;

    synchronized void poll() {}

    synchronized void fire() { listener.run(); } // !
  }

  private static class Part {
    final Source source = new Source();

    Part() { source.listener = this::changed; }

    synchronized void refresh() { source.poll(); } // !

    synchronized void changed() {}
  }

  private final Part part = new Part();

  public void refresh() { part.refresh(); }

  public void fire() { part.source.fire(); }
}
