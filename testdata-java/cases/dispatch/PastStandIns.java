// At each of three calls, all targets but one do nothing or pass the call on, so none is a guess.
// expect: deadlock
package dispatch.paststandins;

public class PastStandIns {
  private Transport transport;
  private Sink sink;

  public void configure(Transport transport, Sink sink) { this.transport = transport; this.sink = sink; }
  public synchronized void capture(String event) { transport.send(event); } // !
  public synchronized void dropped() { sink = null; }

  public interface Transport { void send(String event); }
  public interface Sink { void write(String event); }
  public interface Store { void put(String event); }

  public static final class NoTransport implements Transport { public void send(String event) {} }
  public static final class NoSink implements Sink { public void write(String event) {} }
  public static final class NoStore implements Store { public void put(String event) {} }

  public static final class Retrying implements Transport {
    public Transport inner;
    public void send(String event) { inner.send(event); }
  }

  public static final class Direct implements Transport {
    public Sink sink;
    public void send(String event) { sink.write(event); }
  }

  public static final class Storing implements Sink {
    public Store store;
    public void write(String event) { store.put(event); }
  }

  public static final class Queue implements Store {
    public PastStandIns client;
    private String last;
    public synchronized void put(String event) { last = event; } // !
    public synchronized void clear() { last = null; client.dropped(); } // !
  }
}
