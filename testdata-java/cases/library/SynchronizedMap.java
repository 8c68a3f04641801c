// The documented way to iterate over a synchronized map holds the lock that its methods take.
// expect: deadlock
package library.synchronizedmap;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

public class SynchronizedMap {
  private final Map<String, String> aliases = Collections.synchronizedMap(new HashMap<>(Map.of("home", "/")));
  private int length;

  public synchronized String resolve(String name) { return aliases.get(name); } // !

  public void measure() {
    synchronized (aliases) {
      for (String name : aliases.keySet()) add(name); // !
    }
  }

  private synchronized void add(String name) { length += name.length(); }
}
