// The initialiser only keeps the lambdas that need the other class.
// expect: none
package init.lambdakeptbyinitialiser;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

public class LambdaKeptByInitialiser {
  public static class Units {
    public static final List<Supplier<String>> ALL = Arrays.asList(() -> Formats.of("m"));
    public static final ThreadLocal<String> OWN = ThreadLocal.withInitial(() -> Formats.of("s"));
  }

  public static class Formats {
    static final int COUNT = Units.ALL.size();

    public static String of(String name) { return name; }
  }
}
