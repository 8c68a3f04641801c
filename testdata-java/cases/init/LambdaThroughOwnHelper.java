// The initialiser's helper runs a lambda that needs the other class.
// expect: class-init-deadlock
package init.lambdathroughownhelper;

import java.util.function.Supplier;

public class LambdaThroughOwnHelper {
  static Object make(Supplier<Object> maker) { return maker.get(); }

  public static class Blocks {
    public static final Object ALL = make(() -> Items.count());
    public static int count() { return 1; }
  }

  public static class Items {
    public static final int FIRST = Blocks.count();
    public static int count() { return 2; }
  }
}
