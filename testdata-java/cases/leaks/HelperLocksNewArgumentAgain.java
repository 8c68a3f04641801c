// A helper that takes and releases the lock of its argument leaves its caller with none.
// expect: none
// flags: --confidence low
package leaks.helperlocksnewargumentagain;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class HelperLocksNewArgumentAgain {
  public static final class Entry {
    private final Lock lock = new ReentrantLock();
    void lock() { lock.lock(); }
    void unlock() { lock.unlock(); }
  }

  private final Lock table = new ReentrantLock();
  public Entry last;

  private void complete(Entry entry) { entry.lock(); entry.unlock(); }

  public void create() {
    Entry entry = new Entry();
    complete(entry);
    last = entry;
    table.lock();
    table.unlock();
  }

  public void scan() { table.lock(); try { complete(last); } finally { table.unlock(); } }
}
