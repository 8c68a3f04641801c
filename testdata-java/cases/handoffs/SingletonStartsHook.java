// The hook that the singleton's constructor adds closes each file under the cache's lock.
// expect: deadlock
package handoffs.singletonstartshook;

import java.util.ArrayList;
import java.util.List;

public class SingletonStartsHook {
  private static final class Cache {
    private final List<SingletonStartsHook> open = new ArrayList<>();

    Cache() { Runtime.getRuntime().addShutdownHook(new Thread(this::closeAll)); }

    synchronized void add(SingletonStartsHook file) { open.add(file); }

    synchronized void remove(SingletonStartsHook file) { open.remove(file); } // !

    private synchronized void closeAll() {
      for (SingletonStartsHook file : new ArrayList<>(open)) file.close(); // !
    }
  }

  private static final Cache CACHE = new Cache();

  public void register() { CACHE.add(this); }

  public synchronized void close() { CACHE.remove(this); }
}
