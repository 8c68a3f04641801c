// The stream's other threads need the class that this one is initialising.
// expect: class-init-deadlock
// says: works for that stream and waits for the initialisation of
package init.parallelstreamininitialiser;

import java.util.stream.IntStream;

public class ParallelStreamInInitialiser {
  public static final int SUM = IntStream.range(0, 1000).parallel().map(number -> number * 2).sum(); // !
}
