// One initialiser needs the other class inside a `forEach`.
// expect: class-init-deadlock
package init.lambdarunbyinitialiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class LambdaRunByInitialiser {
  public static class Units {
    public static final List<String> ALL = new ArrayList<>();

    static {
      Arrays.asList("m", "s").forEach(name -> ALL.add(Formats.of(name))); // !
    }
  }

  public static class Formats {
    static final int COUNT = Units.ALL.size(); // !

    public static String of(String name) { return name; }
  }
}
