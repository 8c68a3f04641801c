// The callee locks only for the mode that its caller has ruled out.
// expect: none
package order.modetestedagainincallee;

public class ModeTestedAgainInCallee {
  public enum Mode { READ, WRITE }

  public static class Manager {
    private final Object journal = new Object();

    void finish(Transaction done) { if (done.mode() == Mode.WRITE) synchronized (journal) {} }

    public void abort(Transaction other) { synchronized (journal) { synchronized (other) {} } }
  }

  public static class Transaction {
    private final Manager manager;
    private final Mode mode;

    public Transaction(Manager manager, Mode mode) { this.manager = manager; this.mode = mode; }

    Mode mode() { return mode; }

    public synchronized void close() { if (mode == Mode.READ) manager.finish(this); }
  }
}
