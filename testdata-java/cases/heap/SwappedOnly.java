// The halves ask for each other with nothing held, which leaves the swapped arguments.
// expect: deadlock
package heap.swappedonly;

public class SwappedOnly {
  private Pair pair;
  private boolean isDone;

  public void join(Pair pair) { this.pair = pair; }
  public synchronized boolean isDone() { return isDone; }
  public synchronized boolean isLike(SwappedOnly other) { return isDone == other.isDone(); } // !
  public void finishPreview() { isDone = !pair.hasFull(); }
  public void finishFull() { isDone = pair.hasPreview(); }

  public static final class Pair {
    private SwappedOnly full;
    private SwappedOnly preview;

    public void set(SwappedOnly full, SwappedOnly preview) { this.full = full; this.preview = preview; }
    boolean hasFull() { return full.isDone(); }
    boolean hasPreview() { return preview.isDone(); }
  }
}
