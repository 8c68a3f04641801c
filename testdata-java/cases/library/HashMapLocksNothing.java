// HashMap.put takes no monitor.
// expect: none
package library.hashmaplocksnothing;

import java.util.HashMap;

public class HashMapLocksNothing {
  private final HashMap<String, String> headers = new HashMap<>();
  private int revision;

  public synchronized void set(String name, String value) { headers.put(name, value); }
  public void snapshot() { synchronized (headers) { synchronized (this) { revision++; } } }
}
