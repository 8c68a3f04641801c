// Two values of a map are locked in the order of their keys.
// expect: none
package heap.mapvaluesinkeyorder;

import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class MapValuesInKeyOrder {
  private final Map<String, ArrayList<String>> tags = new ConcurrentHashMap<>();

  public void copy(String from, String to) {
    ArrayList<String> source = tags.get(from);
    ArrayList<String> target = tags.computeIfAbsent(to, key -> new ArrayList<>());
    ArrayList<String> first = target;
    ArrayList<String> second = source;
    if (from.compareTo(to) > 0) {
      first = source;
      second = target;
    }
    synchronized (first) {
      synchronized (second) { target.addAll(source); }
    }
  }
}
