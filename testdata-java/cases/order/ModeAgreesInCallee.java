// Both tests need the same mode.
// expect: deadlock
package order.modeagreesincallee;

public class ModeAgreesInCallee {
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

    public synchronized void close() { if (mode == Mode.WRITE) manager.finish(this); }
  }
}
