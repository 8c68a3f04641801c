// The subscribers are called from a lambda.
// expect: deadlock
package callbacks.consumersbyforeach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class ConsumersByForEach {
  public static class Bus {
    private final List<Consumer<Object>> subscribers = new ArrayList<>();

    public synchronized void on(Consumer<Object> subscriber) { subscribers.add(subscriber); }

    public synchronized void post(Object event) { subscribers.forEach(each -> each.accept(event)); } // !
  }

  private final Bus bus;

  public ConsumersByForEach(Bus bus) {
    this.bus = bus;
    bus.on(this::paid);
  }

  private synchronized void paid(Object event) {}

  public synchronized void close() { bus.post("closed"); }
}
