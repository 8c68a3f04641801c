// Two values of a map are locked in the order in which the caller names them.
// expect: deadlock
package heap.mapvaluesinanyorder;

import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class MapValuesInAnyOrder {
  private final Map<String, ArrayList<String>> tags = new ConcurrentHashMap<>();

  public void copy(String from, String to) {
    ArrayList<String> source = tags.get(from);
    ArrayList<String> target = tags.computeIfAbsent(to, key -> new ArrayList<>());
    synchronized (source) { // !
      synchronized (target) { target.addAll(source); } // !
    }
  }
}
