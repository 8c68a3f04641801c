// An initialiser has a helper run an anonymous class, which uses the other class.
// expect: class-init-deadlock
// known-miss: class-init-deadlock only a lambda is followed through the helper
package limits.initialiserrunssupplierclass;

import java.util.function.Supplier;

public class InitialiserRunsSupplierClass {
  static <T> T make(Supplier<T> supplier) { return supplier.get(); }

  public static class Codecs {
    public static final Object DEFAULT = make(new Supplier<Object>() {
      @Override public Object get() { return Formats.count(); }
    });

    public static int count() { return 1; }
  }

  public static class Formats {
    public static final Object FIRST = Codecs.count();

    public static int count() { return 2; }
  }
}
