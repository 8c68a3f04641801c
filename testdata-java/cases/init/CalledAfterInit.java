// The way back to the first class is in a method that no initialiser calls.
// expect: none
package init.calledafterinit;

import java.util.ArrayList;
import java.util.List;

public class CalledAfterInit {
  public static final class Drivers {
    static final List<Object> KNOWN = new ArrayList<>();

    static { discover(); }
    private static void discover() { KNOWN.add(Sqlite.name()); }
    public static void register(Object driver) { KNOWN.add(driver); }
  }

  public static final class Sqlite {
    static final Object DRIVER = new Object();

    public static void install() { Drivers.register(DRIVER); }
    public static String name() { return "sqlite"; }
  }
}
