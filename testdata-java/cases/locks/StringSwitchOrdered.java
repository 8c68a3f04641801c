// Every arm of the switch keeps the order.
// expect: none
package locks.stringswitchordered;

public class StringSwitchOrdered {
  private final Object users = new Object(), rooms = new Object();
  private int changes;

  public void command(String verb) {
    switch (verb) {
      case "join": synchronized (users) { synchronized (rooms) { changes++; } } break;
      case "list": synchronized (rooms) { changes = 0; } break;
      case "kick": synchronized (users) { synchronized (rooms) { changes--; } } break;
      default: throw new IllegalArgumentException(verb);
    }
  }
}
