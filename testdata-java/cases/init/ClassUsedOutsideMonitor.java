// The class is used before the monitor is taken.
// expect: none
package init.classusedoutsidemonitor;

public class ClassUsedOutsideMonitor {
  public static final class Registry {
    private static int codecs;

    static synchronized void add() { codecs++; }

    public static Object preferred() {
      Object png = Png.INSTANCE;
      synchronized (Registry.class) { return codecs > 0 ? png : null; }
    }
  }

  public static final class Png {
    public static final Png INSTANCE = new Png();

    static { Registry.add(); }
  }
}
