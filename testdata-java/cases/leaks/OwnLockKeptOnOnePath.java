// The class's own lock is kept on the path that stores.
// expect: lock-leak
package leaks.ownlockkeptononepath;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OwnLockKeptOnOnePath {
  public static final class Entry {
    private final Lock lock = new ReentrantLock();
    void lock() { lock.lock(); }
    void unlock() { lock.unlock(); }
  }

  private final Entry own = new Entry();
  private final Map<String, Entry> entries = new HashMap<>(), pending = new HashMap<>();

  public void put(String key) {
    Entry entry = own;
    entry.lock();
    if (pending.containsKey(key)) entry.unlock();
    else pending.put(key, entry);
  }
}
