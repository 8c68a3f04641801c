// The users are put in order, and so are their keys.
// expect: none
package order.keysofcomparedarguments;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class KeysOfComparedArguments {
  public static class User implements Comparable<User> {
    private final long id;
    private final String name;

    public User(long id, String name) {
      this.id = id;
      this.name = name;
    }

    public int compareTo(User other) { return name.compareTo(other.name); }
  }

  private static class Inbox {}

  private final Map<Long, Inbox> inboxes = new ConcurrentHashMap<>();

  public void open(User user) { inboxes.put(user.id, new Inbox()); }

  public void forward(User from, User to) {
    if (from.compareTo(to) < 0) {
      synchronized (inboxes.get(from.id)) { synchronized (inboxes.get(to.id)) {} }
    } else {
      synchronized (inboxes.get(to.id)) { synchronized (inboxes.get(from.id)) {} }
    }
  }
}
