// The function puts another key in the map whose bin it has locked.
// expect: self-deadlock
package itself.computesinsidecompute;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ComputesInsideCompute {
  private final Map<String, String> beans = new ConcurrentHashMap<>();

  public String get(String name) { return beans.computeIfAbsent(name, this::create); } // !

  private String create(String name) { return name.isEmpty() ? name : name + get(name.substring(1)); }
}
