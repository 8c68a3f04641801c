// A memoised function calls itself inside `computeIfAbsent`.
// expect: self-deadlock
// known-miss: self-deadlock the map that a returned lambda has captured is not known to be one
package limits.memoisedrecursion;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

public class MemoisedRecursion {
  private final Function<Integer, Long> sums = memoised(this::sum);

  private static <K, V> Function<K, V> memoised(Function<K, V> function) {
    Map<K, V> known = new ConcurrentHashMap<>();
    return key -> known.computeIfAbsent(key, function);
  }

  private long sum(int last) { return last < 1 ? 0 : last + sums.apply(last - 1); }

  public long get(int last) { return sums.apply(last); }
}
