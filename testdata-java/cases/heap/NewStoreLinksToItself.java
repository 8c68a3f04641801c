// The task's map belongs to the new store, and not to the one whose lock is held.
// expect: none
package heap.newstorelinkstoitself;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class NewStoreLinksToItself {
  private static class Table {
    private final NewStoreLinksToItself store;

    Table(NewStoreLinksToItself store) { this.store = store; }

    void put() { synchronized (store.lock) {} }
  }

  private final Object lock = new Object();
  private final Table table;

  private NewStoreLinksToItself(Map<String, Table> known) {
    Table found = known.get("meta");
    table = found == null ? new Table(this) : found;
  }

  public void compact() {
    synchronized (lock) {
      NewStoreLinksToItself target = new NewStoreLinksToItself(new HashMap<>());
      CompletableFuture.runAsync(() -> target.table.put()).join();
    }
  }
}
