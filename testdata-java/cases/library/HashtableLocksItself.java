// Hashtable.put takes the table's monitor.
// expect: deadlock
package library.hashtablelocksitself;

import java.util.Hashtable;

public class HashtableLocksItself {
  private final Hashtable<String, String> headers = new Hashtable<>();
  private int revision;

  public synchronized void set(String name, String value) { headers.put(name, value); } // !
  public void snapshot() { synchronized (headers) { synchronized (this) { revision++; } } } // !
}
