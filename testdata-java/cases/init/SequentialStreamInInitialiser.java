// The lambda runs on the thread that initialises its class.
// expect: none
package init.sequentialstreamininitialiser;

public class SequentialStreamInInitialiser {
  public static final int SUM = java.util.stream.IntStream.range(0, 1000).parallel().sequential().map(number -> number * 2).sum();
}
