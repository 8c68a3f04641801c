// The private part is only ever called under its owner's lock.
// expect: none
package heap.privatepartunderowner;

import java.util.function.Supplier;

public class PrivatePartUnderOwner {
  public static final class Lazy {
    private final Supplier<String> source;
    public Lazy(Supplier<String> source) { this.source = source; }
    public synchronized String get() { return source.get(); }
  }

  private final Lazy schema = new Lazy(this::load);

  private synchronized String load() { return "users"; }

  public synchronized String schema() { return schema.get(); }

  public synchronized void refresh() { schema.get(); }
}
