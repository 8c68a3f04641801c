// One thread holds the constant's monitor and needs the class, whose initialiser wants that monitor.
// expect: class-init-deadlock
package init.singletonagainstinitialiser;

public class SingletonAgainstInitialiser {
  public enum Metrics {
    INSTANCE;

    synchronized String counter() { return "calls"; }

    public synchronized String dump() { return Format.prefix(); }
  }

  public static class Format {
    private static final String PREFIX = Metrics.INSTANCE.counter();

    public static String prefix() { return PREFIX; }
  }
}
