// Two threads can join one session.
// expect: deadlock
package heap.sharedobjectperthread;

public class SharedObjectPerThread {
  public static class Session {
    private final SharedObjectPerThread server;

    public Session(SharedObjectPerThread server) { this.server = server; }

    synchronized void send() { server.count(); }

    synchronized void flush() {}
  }

  private final ThreadLocal<Session> session = new ThreadLocal<>();

  public void join(Session shared) { session.set(shared); }

  synchronized void count() {}

  public void send() { session.get().send(); }

  public synchronized void flush() { session.get().flush(); }
}
