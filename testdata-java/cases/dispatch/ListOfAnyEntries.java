// Outside code can put a locking entry in the list.
// expect: deadlock
package dispatch.listofanyentries;

import java.util.ArrayList;
import java.util.List;

public class ListOfAnyEntries {
  public interface Entry { void remove(); }
  static final class Plain implements Entry { public void remove() {} }

  public static final class Locked implements Entry {
    private final ListOfAnyEntries pool;
    public Locked(ListOfAnyEntries pool) { this.pool = pool; }
    public synchronized void remove() {}
    public synchronized void renew() { pool.reserve(); }
  }

  private final List<Entry> entries = new ArrayList<>();

  public synchronized void reserve() { entries.add(new Plain()); }

  public synchronized void add(Entry entry) { entries.add(entry); }

  public synchronized void terminate() { for (Entry entry : new ArrayList<>(entries)) entry.remove(); }
}
