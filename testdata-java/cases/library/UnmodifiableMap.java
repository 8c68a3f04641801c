// An unmodifiable view takes no monitor.
// expect: none
package library.unmodifiablemap;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

public class UnmodifiableMap {
  private final Map<String, String> aliases = Collections.unmodifiableMap(new HashMap<>(Map.of("home", "/")));
  private int length;

  public synchronized String resolve(String name) { return aliases.get(name); }

  public void measure() {
    synchronized (aliases) {
      for (String name : aliases.keySet()) add(name);
    }
  }

  private synchronized void add(String name) { length += name.length(); }
}
