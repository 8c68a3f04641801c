// The session reaches the second lock without going through `close` again.
// expect: deadlock
package callbacks.closecallsout;

public class CloseCallsOut {
  private final class Session { void end() { unregister(); } }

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
