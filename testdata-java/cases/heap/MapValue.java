// A registry locks a value of its map, and the value locks the registry.
// expect: deadlock
package heap.mapvalue;

import java.util.HashMap;
import java.util.Map;

public class MapValue {
  private final Map<String, Client> clients = new HashMap<>();

  public synchronized Client connect(String name) {
    Client client = new Client(this, name);
    clients.put(name, client);
    return client;
  }

  public synchronized void kick(String name) { clients.get(name).drop(); } // !
  synchronized void forget(String name) { clients.remove(name); }

  public static final class Client {
    private final MapValue registry;
    private final String name;
    private boolean open = true;

    Client(MapValue registry, String name) { this.registry = registry; this.name = name; }
    synchronized void drop() { open = false; }
    public synchronized void quit() { registry.forget(name); } // !
  }
}
