// The private list only ever holds plain entries, also in its copy.
// expect: none
package dispatch.listofownentries;

import java.util.ArrayList;
import java.util.List;

public class ListOfOwnEntries {
  public interface Entry { void remove(); }
  static final class Plain implements Entry { public void remove() {} }

  public static final class Locked implements Entry {
    private final ListOfOwnEntries pool;
    public Locked(ListOfOwnEntries pool) { this.pool = pool; }
    public synchronized void remove() {}
    public synchronized void renew() { pool.reserve(); }
  }

  private final List<Entry> entries = new ArrayList<>();

  public synchronized void reserve() { entries.add(new Plain()); }

  public synchronized void terminate() { for (Entry entry : new ArrayList<>(entries)) entry.remove(); }
}
