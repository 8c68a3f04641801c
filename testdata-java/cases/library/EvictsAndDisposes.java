// `put` calls the eviction hook, which locks the entry under the cache's lock.
// expect: deadlock
package library.evictsanddisposes;

import java.util.LinkedHashMap;
import java.util.Map;

public class EvictsAndDisposes {
  public final class Item {
    public synchronized void dispose() {}
    public synchronized void touch() { put("touched", this); }
  }

  private final Map<String, Item> items = new LinkedHashMap<String, Item>() {
    protected boolean removeEldestEntry(Map.Entry<String, Item> eldest) {
      if (size() > 8) eldest.getValue().dispose();
      return size() > 8;
    }
  };

  public synchronized void put(String key, Item item) { items.put(key, item); }
}
