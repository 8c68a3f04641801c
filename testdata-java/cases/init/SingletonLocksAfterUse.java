// The singleton has used the class before it takes its monitor.
// expect: none
package init.singletonlocksafteruse;

public class SingletonLocksAfterUse {
  public enum Metrics {
    INSTANCE;

    synchronized String counter() { return "calls"; }

    public String dump() { Format.prefix(); synchronized (this) { return Format.prefix(); } }
  }

  public static class Format {
    private static final String PREFIX = Metrics.INSTANCE.counter();

    public static String prefix() { return PREFIX; }
  }
}
