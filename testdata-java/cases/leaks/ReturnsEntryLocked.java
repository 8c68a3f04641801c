// The entry is unlocked only to try again; the one that is returned is locked on purpose.
// expect: none
package leaks.returnsentrylocked;

import java.util.Map;
import java.util.concurrent.locks.*;

public class ReturnsEntryLocked {
  public static final class Entry {
    final Lock mutex = new ReentrantLock();
    boolean isValid;
  }

  public Entry find(Map<String, Entry> entries, String key) {
    Entry entry = entries.get(key);
    while (entry != null) {
      entry.mutex.lock();
      if (entry.isValid) return entry;
      entry.mutex.unlock();
      entry = entries.get(key);
    }
    return entry;
  }
}
