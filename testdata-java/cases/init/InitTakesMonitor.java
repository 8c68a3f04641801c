// An initialiser wants a monitor whose holder needs the class.
// expect: class-init-deadlock
package init.inittakesmonitor;

public class InitTakesMonitor {
  public static final class Registry {
    private static int codecs;

    static synchronized void add() { codecs++; }
    public static synchronized Object preferred() { return Png.INSTANCE; } // !
  }

  public static final class Png {
    public static final Png INSTANCE = new Png();

    static { Registry.add(); } // !
  }
}
