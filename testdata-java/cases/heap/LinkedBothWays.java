// A pipeline is locked along next by one method and along previous by another.
// expect: deadlock
package heap.linkedbothways;

public class LinkedBothWays {
  private LinkedBothWays next, previous;
  private int buffered;

  public LinkedBothWays append() {
    LinkedBothWays stage = new LinkedBothWays();
    stage.previous = this;
    next = stage;
    return stage;
  }

  public synchronized void push() { buffered++; if (next != null) next.push(); } // !
  public synchronized void drain() { buffered = 0; if (previous != null) previous.drain(); } // !
}
