// A client broadcasts after it has released its lock.
// expect: none
package heap.madememberscallunlocked;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class MadeMembersCallUnlocked {
  private final List<Client> clients = new CopyOnWriteArrayList<>();

  public Client accept() {
    Client client = new Client();
    clients.add(client);
    return client;
  }

  private void broadcast(String text) { clients.forEach(client -> client.send(text)); }

  public class Client {
    private String last;

    synchronized void send(String text) { last = text; }

    public void onMessage(String text) { synchronized (this) { last = text; } broadcast(text); }
  }
}
