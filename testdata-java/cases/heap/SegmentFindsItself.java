// The key of a segment's own entry leads back to that segment.
// expect: none
package heap.segmentfindsitself;

public class SegmentFindsItself {
  private final Segment[] segments = {new Segment(), new Segment()};

  private void remove(int hash) { segments[hash & 1].remove(); }

  public void put(int hash) { segments[hash & 1].put(hash); }

  private class Segment {
    private int oldest, size;

    synchronized void remove() { size--; }

    synchronized void put(int hash) {
      if (size++ > 0) SegmentFindsItself.this.remove(oldest);
      oldest = hash;
    }
  }
}
