// Two components get one mutex, so their calls to each other are re-entry.
// expect: none
package heap.sharedmutex;

public class SharedMutex {
  public final Inbound inbound;
  public final Outbound outbound;

  public SharedMutex() {
    Object mutex = new Object();
    inbound = new Inbound(this, mutex);
    outbound = new Outbound(this, mutex);
  }

  public static final class Inbound {
    private final SharedMutex link;
    private final Object mutex;
    private int window;

    Inbound(SharedMutex link, Object mutex) { this.link = link; this.mutex = mutex; }
    public void receive() { synchronized (mutex) { link.outbound.acknowledge(); } }
    void widen() { synchronized (mutex) { window++; } }
  }

  public static final class Outbound {
    private final SharedMutex link;
    private final Object mutex;
    private int acknowledged;

    Outbound(SharedMutex link, Object mutex) { this.link = link; this.mutex = mutex; }
    public void send() { synchronized (mutex) { link.inbound.widen(); } }
    void acknowledge() { synchronized (mutex) { acknowledged++; } }
  }
}
