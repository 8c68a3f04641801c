// Two faults on one kind of lock: swapped arguments, and two halves that ask for each other.
// expect: deadlock
// expect: deadlock
package heap.swappedandlinked;

public class SwappedAndLinked {
  private Pair pair;
  private boolean isDone;

  public void join(Pair pair) { this.pair = pair; }
  public synchronized boolean isDone() { return isDone; }
  public synchronized boolean isLike(SwappedAndLinked other) { return isDone == other.isDone(); } // !
  public synchronized void finishPreview() { isDone = !pair.hasFull(); } // !
  public synchronized void finishFull() { isDone = pair.hasPreview(); } // !

  public static final class Pair {
    private SwappedAndLinked full;
    private SwappedAndLinked preview;

    public void set(SwappedAndLinked full, SwappedAndLinked preview) { this.full = full; this.preview = preview; }
    boolean hasFull() { return full.isDone(); }
    boolean hasPreview() { return preview.isDone(); }
  }
}
