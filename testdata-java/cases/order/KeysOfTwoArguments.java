// Each argument's own key picks its lock.
// expect: deadlock
package order.keysoftwoarguments;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class KeysOfTwoArguments {
  public static class User {
    private final String name;

    public User(String name) { this.name = name; }

    public String name() { return name; }
  }

  private static class Inbox {}

  private final Map<String, Inbox> inboxes = new ConcurrentHashMap<>();

  public void open(User user) { inboxes.put(user.name(), new Inbox()); }

  public void forward(User from, User to) {
    synchronized (inboxes.get(from.name())) {
      synchronized (inboxes.get(to.name())) {} // !
    }
  }
}
