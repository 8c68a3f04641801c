// The lambda is only passed down by a method that holds the index already.
// expect: none
package dispatch.lentunderlock;

public class LentUnderLock {
  public interface Action { void apply(); }

  public static class Storage {
    public synchronized void with(Action action) { action.apply(); }

    public synchronized void query() {}
  }

  private final Storage storage;
  private final Object index = new Object();

  public LentUnderLock(Storage storage) { this.storage = storage; }

  public void query() { synchronized (index) { storage.query(); } }

  public void rebuild() {
    synchronized (index) { storage.with(() -> { synchronized (index) {} }); }
  }
}
