// A client locks only those with higher numbers.
// expect: none
package heap.mademembersinorder;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

public class MadeMembersInOrder {
  private final List<Client> clients = new CopyOnWriteArrayList<>();
  private final AtomicInteger numbers = new AtomicInteger();

  public Client accept() {
    Client client = new Client();
    clients.add(client);
    return client;
  }

  public class Client {
    private final int number = numbers.incrementAndGet();

    synchronized void send() {}

    public synchronized void onMessage() {
      for (Client client : clients) if (client.number > number) client.send();
    }
  }
}
