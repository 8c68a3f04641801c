// A loop with no exit has pairs too.
// expect: deadlock
package locks.endlessworker;

public class EndlessWorker {
  private final Object inbox = new Object(), outbox = new Object();
  private int moved;

  public void pump() {
    while (true) {
      synchronized (inbox) { synchronized (outbox) { moved++; } } // !
    }
  }

  public void bounce() { synchronized (outbox) { synchronized (inbox) { moved--; } } } // !
}
