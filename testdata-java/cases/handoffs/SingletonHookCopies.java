// The hook closes the files after it has released the cache's lock.
// expect: none
package handoffs.singletonhookcopies;

import java.util.ArrayList;
import java.util.List;

public class SingletonHookCopies {
  private static final class Cache {
    private final List<SingletonHookCopies> open = new ArrayList<>();

    Cache() { Runtime.getRuntime().addShutdownHook(new Thread(this::closeAll)); }

    synchronized void add(SingletonHookCopies file) { open.add(file); }

    synchronized void remove(SingletonHookCopies file) { open.remove(file); }

    private void closeAll() {
      List<SingletonHookCopies> copy;
      synchronized (this) { copy = new ArrayList<>(open); }
      for (SingletonHookCopies file : copy) file.close();
    }
  }

  private static final Cache CACHE = new Cache();

  public void register() { CACHE.add(this); }

  public synchronized void close() { CACHE.remove(this); }
}
