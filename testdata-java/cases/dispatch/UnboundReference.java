// An unbound method reference locks the object that it is applied to.
// expect: deadlock
package dispatch.unboundreference;

import java.util.function.Consumer;

public class UnboundReference {
  static final class Session {
    volatile boolean live;

    synchronized void expire() { live = false; }
    void mark() { live = false; }
  }

  private final Session session = new Session();

  private synchronized void withSession(Consumer<Session> action) { action.accept(session); } // !
  public void timeout() { withSession(Session::expire); } // !
  public void login() { synchronized (session) { synchronized (this) { session.live = true; } } } // !
}
