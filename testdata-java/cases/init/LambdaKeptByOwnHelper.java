// The helper only keeps the lambda.
// expect: none
package init.lambdakeptbyownhelper;

import java.util.function.Supplier;

public class LambdaKeptByOwnHelper {
  static Object make(Supplier<Object> maker) { return maker; }

  public static class Blocks {
    public static final Object ALL = make(() -> Items.count());
    public static int count() { return 1; }
  }

  public static class Items {
    public static final int FIRST = Blocks.count();
    public static int count() { return 2; }
  }
}
