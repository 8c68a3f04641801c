// The bus keeps a lambda around each subscriber.
// expect: deadlock
package callbacks.wrappedconsumer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class WrappedConsumer {
  public static class Bus {
    private final List<Consumer<Object>> subscribers = new ArrayList<>();

    public synchronized void on(Consumer<String> subscriber) {
      subscribers.add(event -> subscriber.accept((String) event));
    }

    public synchronized void post(Object event) {
      for (Consumer<Object> each : subscribers) each.accept(event); // !
    }
  }

  private final Bus bus;

  public WrappedConsumer(Bus bus) {
    this.bus = bus;
    bus.on(this::paid);
  }

  private synchronized void paid(String event) {}

  public synchronized void close() { bus.post("closed"); }
}
