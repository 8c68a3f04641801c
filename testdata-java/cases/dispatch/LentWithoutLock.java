// The lambda takes the index under the storage.
// expect: deadlock
package dispatch.lentwithoutlock;

public class LentWithoutLock {
  public interface Action { void apply(); }

  public static class Storage {
    public synchronized void with(Action action) { action.apply(); }

    public synchronized void query() {}
  }

  private final Storage storage;
  private final Object index = new Object();

  public LentWithoutLock(Storage storage) { this.storage = storage; }

  public void query() { synchronized (index) { storage.query(); } }

  public void rebuild() {
    storage.with(() -> { synchronized (index) {} });
  }
}
