// Each lap releases one lock before it takes the next.
// expect: none
package locks.endlessworkeroneatatime;

public class EndlessWorkerOneAtATime {
  private final Object inbox = new Object(), outbox = new Object();
  private int moved;

  public void pump() {
    while (true) {
      synchronized (inbox) { moved++; }
      synchronized (outbox) { moved--; }
    }
  }

  public void bounce() { synchronized (outbox) { synchronized (inbox) { moved--; } } }
}
