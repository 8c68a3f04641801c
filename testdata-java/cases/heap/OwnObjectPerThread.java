// No two threads have one session.
// expect: none
package heap.ownobjectperthread;

public class OwnObjectPerThread {
  public static class Session {
    private final OwnObjectPerThread server;

    public Session(OwnObjectPerThread server) { this.server = server; }

    synchronized void send() { server.count(); }

    synchronized void flush() {}
  }

  private final ThreadLocal<Session> session = new ThreadLocal<>();

  public void open() { session.set(new Session(this)); }

  synchronized void count() {}

  public void send() { session.get().send(); }

  public synchronized void flush() { session.get().flush(); }
}
