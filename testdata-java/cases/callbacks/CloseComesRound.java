// The second lock is under the first only in a `close` inside `close`, which the flag stops.
// expect: none
package callbacks.closecomesround;

public class CloseComesRound {
  private final class Session { void end() { close(); } }

  private final Object sessions = new Object(), registry = new Object();
  private final Session system = new Session();
  private volatile boolean closing;

  public void close() {
    if (closing) return;
    closing = true;
    synchronized (sessions) { system.end(); }
    unregister();
  }

  void unregister() { synchronized (registry) {} }

  public void count() { synchronized (registry) { synchronized (sessions) {} } }
}
