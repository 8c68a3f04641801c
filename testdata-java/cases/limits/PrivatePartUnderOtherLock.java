// Under a third lock, the owner calls its private part, which calls back under its own.
// expect: deadlock
// known-miss: deadlock under a lock, a public method is left to its own walk
package limits.privatepartunderotherlock;

import java.util.function.Supplier;

public class PrivatePartUnderOtherLock {
  public static final class Lazy {
    private final Supplier<String> source;
    public Lazy(Supplier<String> source) { this.source = source; }
    public synchronized String get() { return source.get(); }
  }

  private final Lazy schema = new Lazy(this::load);

  private synchronized String load() { return "users"; }

  public String schema() {
    synchronized (PrivatePartUnderOtherLock.class) { return schema.get(); }
  }

  public synchronized void refresh() { schema.get(); }
}
