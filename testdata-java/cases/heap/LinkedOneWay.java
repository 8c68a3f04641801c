// Every method locks the pipeline along next only.
// expect: none
package heap.linkedoneway;

public class LinkedOneWay {
  private LinkedOneWay next, previous;
  private int buffered;

  public LinkedOneWay append() {
    LinkedOneWay stage = new LinkedOneWay();
    stage.previous = this;
    next = stage;
    return stage;
  }

  public synchronized void push() { buffered++; if (next != null) next.push(); }
  public synchronized void drain() { buffered = 0; if (next != null) next.drain(); }
}
