// One arm of a switch on strings reverses the order.
// expect: deadlock
package locks.stringswitch;

public class StringSwitch {
  private final Object users = new Object(), rooms = new Object();
  private int changes;

  public void command(String verb) {
    switch (verb) {
      case "join": synchronized (users) { synchronized (rooms) { changes++; } } break; // !
      case "list": synchronized (rooms) { changes = 0; } break;
      case "kick": synchronized (rooms) { synchronized (users) { changes--; } } break; // !
      default: throw new IllegalArgumentException(verb);
    }
  }
}
