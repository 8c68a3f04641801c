// The logger calls the other account's `toString`, which locks it.
// expect: deadlock
// known-miss: deadlock a logger has no model
package limits.logswithplaceholder;

import java.util.logging.Level;
import java.util.logging.Logger;

public class LogsWithPlaceholder {
  private static final Logger LOG = Logger.getLogger("accounts");

  public synchronized void payTo(LogsWithPlaceholder other) { LOG.log(Level.INFO, "paid {0}", other); }

  @Override public synchronized String toString() { return "an account"; }
}
