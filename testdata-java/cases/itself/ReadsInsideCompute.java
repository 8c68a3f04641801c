// Reading the map takes no lock.
// expect: none
package itself.readsinsidecompute;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class ReadsInsideCompute {
  private final Map<String, String> beans = new ConcurrentHashMap<>();

  public String get(String name) { return beans.computeIfAbsent(name, this::create); }

  private String create(String name) { return name.isEmpty() ? name : name + beans.get(name.substring(1)); }
}
