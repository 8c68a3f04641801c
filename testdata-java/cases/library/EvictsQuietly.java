// The eviction hook takes no lock.
// expect: none
package library.evictsquietly;

import java.util.LinkedHashMap;
import java.util.Map;

public class EvictsQuietly {
  public final class Item {
    public synchronized void dispose() {}
    public synchronized void touch() { put("touched", this); }
  }

  private final Map<String, Item> items = new LinkedHashMap<String, Item>() {
    protected boolean removeEldestEntry(Map.Entry<String, Item> eldest) {
      return size() > 8;
    }
  };

  public synchronized void put(String key, Item item) { items.put(key, item); }
}
