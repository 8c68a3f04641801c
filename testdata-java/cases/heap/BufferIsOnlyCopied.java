// The field is only ever a copy of another object's, so it stays null.
// expect: none
package heap.bufferisonlycopied;

public class BufferIsOnlyCopied {
  private final Object tree = new Object();
  private Object buffer;

  public void take(BufferIsOnlyCopied other) { buffer = other.buffer; }

  private boolean isBuffered() { return buffer != null; }

  public synchronized void draw() { if (isBuffered()) synchronized (tree) {} }

  public void layOut() { synchronized (tree) { synchronized (this) {} } }
}
