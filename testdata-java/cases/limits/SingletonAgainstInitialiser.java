// One thread holds the constant's monitor and needs the class, whose initialiser wants that monitor.
// expect: class-init-deadlock
// known-miss: class-init-deadlock only a lock that is named by a static field counts
package limits.singletonagainstinitialiser;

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
