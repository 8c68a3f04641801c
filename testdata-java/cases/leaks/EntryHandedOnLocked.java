// The entry is passed on locked, to be released at the commit.
// expect: none
package leaks.entryhandedonlocked;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class EntryHandedOnLocked {
  public static final class Entry {
    private final Lock lock = new ReentrantLock();
    void lock() { lock.lock(); }
    void unlock() { lock.unlock(); }
  }

  private final Entry own = new Entry();
  private final Map<String, Entry> entries = new HashMap<>(), pending = new HashMap<>();

  public void put(String key) {
    Entry entry = entries.get(key);
    entry.lock();
    if (pending.containsKey(key)) entry.unlock();
    else pending.put(key, entry);
  }
}
