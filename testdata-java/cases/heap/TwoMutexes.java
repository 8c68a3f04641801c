// Two components get a mutex each and call each other.
// expect: deadlock
package heap.twomutexes;

public class TwoMutexes {
  public final Inbound inbound;
  public final Outbound outbound;

  public TwoMutexes() {
    Object mutex = new Object();
    inbound = new Inbound(this, mutex);
    outbound = new Outbound(this, new Object());
  }

  public static final class Inbound {
    private final TwoMutexes link;
    private final Object mutex;
    private int window;

    Inbound(TwoMutexes link, Object mutex) { this.link = link; this.mutex = mutex; }
    public void receive() { synchronized (mutex) { link.outbound.acknowledge(); } } // !
    void widen() { synchronized (mutex) { window++; } }
  }

  public static final class Outbound {
    private final TwoMutexes link;
    private final Object mutex;
    private int acknowledged;

    Outbound(TwoMutexes link, Object mutex) { this.link = link; this.mutex = mutex; }
    public void send() { synchronized (mutex) { link.inbound.widen(); } } // !
    void acknowledge() { synchronized (mutex) { acknowledged++; } }
  }
}
