// One thread logs under the lock that the handler wants under its own.
// expect: deadlock
// known-miss: deadlock a logger is not linked to its handlers
package limits.loghandlerthatlocks;

public class LogHandlerThatLocks {
  private final java.util.logging.Logger log = java.util.logging.Logger.getLogger("uplink");

  private class Remote extends java.util.logging.Handler {
    public synchronized void publish(java.util.logging.LogRecord record) { send(); }

    public void flush() {}

    public void close() {}
  }

  public LogHandlerThatLocks() { log.addHandler(new Remote()); }

  public synchronized void send() {}

  public synchronized void reconnect() { log.info("reconnecting"); }

  public void ping() { log.info("ping"); }
}
