// The owner calls its private part with no lock held, and the part calls back under its own.
// expect: deadlock
package heap.privatepartcallsback;

import java.util.function.Supplier;

public class PrivatePartCallsBack {
  public static final class Lazy {
    private final Supplier<String> source;
    public Lazy(Supplier<String> source) { this.source = source; }
    public synchronized String get() { return source.get(); } // !
  }

  private final Lazy schema = new Lazy(this::load);

  private synchronized String load() { return "users"; } // !

  public String schema() { return schema.get(); }

  public synchronized void refresh() { schema.get(); } // !
}
