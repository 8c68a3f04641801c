// The registry leaves its lock before it calls the value.
// expect: none
package heap.mapvalueopencall;

import java.util.HashMap;
import java.util.Map;

public class MapValueOpenCall {
  private final Map<String, Client> clients = new HashMap<>();

  public synchronized Client connect(String name) {
    Client client = new Client(this, name);
    clients.put(name, client);
    return client;
  }

  public void kick(String name) {
    Client client;
    synchronized (this) { client = clients.get(name); }
    client.drop();
  }

  synchronized void forget(String name) { clients.remove(name); }

  public static final class Client {
    private final MapValueOpenCall registry;
    private final String name;
    private boolean open = true;

    Client(MapValueOpenCall registry, String name) { this.registry = registry; this.name = name; }
    synchronized void drop() { open = false; }
    public synchronized void quit() { registry.forget(name); }
  }
}
