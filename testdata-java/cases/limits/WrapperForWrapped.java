// The set holds only the driver's own rows, never the proxy around them.
// expect: none
// known-false-alarm: deadlock the proxy is guessed for what the driver returns
package limits.wrapperforwrapped;

import java.util.HashSet;
import java.util.Set;

public class WrapperForWrapped {
  public interface Rows { void close(); }

  public interface Driver { Rows query(); }

  private static final class Connection {
    private final Set<Rows> open = new HashSet<>();

    synchronized void track(Rows rows) { open.add(rows); }

    synchronized void closeAll() { for (Rows rows : open) rows.close(); }
  }

  public final class Proxy implements Rows {
    private final Rows inner;

    Proxy(Rows inner) { this.inner = inner; }

    @Override public void close() {
      touch();
      inner.close();
    }
  }

  private final Connection connection = new Connection();

  synchronized void touch() {}

  public synchronized Rows query(Driver driver) {
    Rows inner = driver.query();
    connection.track(inner);
    return new Proxy(inner);
  }

  public void reset() { connection.closeAll(); }
}
