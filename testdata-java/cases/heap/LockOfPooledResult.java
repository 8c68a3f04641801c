// The factory hands out a writer that another thread can hold.
// expect: deadlock
package heap.lockofpooledresult;

import java.util.function.Supplier;

public class LockOfPooledResult {
  public final class Writer {
    public synchronized void open() {}
    public synchronized void flush() { register(this); }
  }

  private final Supplier<Writer> factory = () -> this.last;
  public volatile Writer last;

  public synchronized void register(Writer writer) { last = writer; }

  public synchronized void grow() { factory.get().open(); }
}
