// An initialiser reaches the other class through a static method.
// expect: class-init-deadlock
package init.throughstaticmethod;

import java.util.ArrayList;
import java.util.List;

public class ThroughStaticMethod {
  public static final class Drivers {
    static final List<Object> KNOWN = new ArrayList<>();

    static { discover(); } // !
    private static void discover() { KNOWN.add(Sqlite.name()); } // !
    public static void register(Object driver) { KNOWN.add(driver); }
  }

  public static final class Sqlite {
    static final Object DRIVER = new Object();

    static { Drivers.register(DRIVER); } // !
    public static String name() { return "sqlite"; }
  }
}
