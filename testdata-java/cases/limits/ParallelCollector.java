// The threads of the stream need the class that this one is initialising.
// expect: class-init-deadlock
// known-miss: class-init-deadlock a collector is no stage
package limits.parallelcollector;

import java.util.Map;

public class ParallelCollector {
  public static final Map<Integer, Integer> SQUARES = java.util.stream.IntStream.range(0, 1000).boxed().parallel()
      .collect(java.util.stream.Collectors.toMap(number -> number, number -> number * number));
}
