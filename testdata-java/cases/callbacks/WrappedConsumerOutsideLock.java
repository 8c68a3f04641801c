// The bus calls a copy of its list with no lock held.
// expect: none
package callbacks.wrappedconsumeroutsidelock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class WrappedConsumerOutsideLock {
  public static class Bus {
    private final List<Consumer<Object>> subscribers = new ArrayList<>();

    public synchronized void on(Consumer<String> subscriber) {
      subscribers.add(event -> subscriber.accept((String) event));
    }

    public void post(Object event) {
      List<Consumer<Object>> copy;
      synchronized (this) { copy = new ArrayList<>(subscribers); }
      for (Consumer<Object> each : copy) each.accept(event);
    }
  }

  private final Bus bus;

  public WrappedConsumerOutsideLock(Bus bus) {
    this.bus = bus;
    bus.on(this::paid);
  }

  private synchronized void paid(String event) {}

  public synchronized void close() { bus.post("closed"); }
}
