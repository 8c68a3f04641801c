// The factory takes the locks the other way round, but before any other thread has the object.
// expect: none
package heap.factorysetsupalone;

public class FactorySetsUpAlone {
  private final Object entries = new Object();
  private final Object file = new Object();

  private FactorySetsUpAlone() {}

  public static FactorySetsUpAlone open() {
    FactorySetsUpAlone store = new FactorySetsUpAlone();
    store.load();
    return store;
  }

  private void load() {
    synchronized (file) { synchronized (entries) {} }
    new Thread(this::reload).start();
  }

  public void reload() { synchronized (entries) { synchronized (file) {} } }
}
