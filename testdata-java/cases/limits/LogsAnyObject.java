// The logger calls the order's synchronized `toString` under its own lock.
// expect: deadlock
// known-miss: deadlock a call on an `Object` parameter is not followed
package limits.logsanyobject;

public class LogsAnyObject {
  public static final class Logger {
    public synchronized void info(Object message) { message.toString(); }
  }

  private final Logger log;

  public LogsAnyObject(Logger log) { this.log = log; }

  public synchronized void change() { log.info("changed"); }

  public void dump() { log.info(this); }

  public synchronized String toString() { return "order"; }
}
