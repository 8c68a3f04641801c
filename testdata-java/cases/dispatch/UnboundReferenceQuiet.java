// The unbound reference names a method that takes no lock.
// expect: none
package dispatch.unboundreferencequiet;

import java.util.function.Consumer;

public class UnboundReferenceQuiet {
  static final class Session {
    volatile boolean live;

    synchronized void expire() { live = false; }
    void mark() { live = false; }
  }

  private final Session session = new Session();

  private synchronized void withSession(Consumer<Session> action) { action.accept(session); }
  public void timeout() { withSession(Session::mark); }
  public void login() { synchronized (session) { synchronized (this) { session.live = true; } } }
}
