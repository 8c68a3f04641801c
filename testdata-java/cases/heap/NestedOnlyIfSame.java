// The second monitor is only taken when both objects are one.
// expect: none
package heap.nestedonlyifsame;

public class NestedOnlyIfSame {
  private long position;

  public void copyFrom(NestedOnlyIfSame source) {
    synchronized (source) {
      if (source == this) advance();
    }
  }

  private synchronized void advance() { position++; }
}
