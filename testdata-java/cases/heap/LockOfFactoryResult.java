// The writer that the factory has just made is nobody else's yet.
// expect: none
package heap.lockoffactoryresult;

import java.util.function.Supplier;

public class LockOfFactoryResult {
  public final class Writer {
    public synchronized void open() {}
    public synchronized void flush() { register(this); }
  }

  private final Supplier<Writer> factory = () -> new Writer();
  public volatile Writer last;

  public synchronized void register(Writer writer) { last = writer; }

  public synchronized void grow() { factory.get().open(); }
}
