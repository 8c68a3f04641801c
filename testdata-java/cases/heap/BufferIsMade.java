// The field can be set, so the branch can be taken.
// expect: deadlock
package heap.bufferismade;

public class BufferIsMade {
  private final Object tree = new Object();
  private Object buffer;

  public void take(BufferIsMade other) { buffer = new Object(); }

  private boolean isBuffered() { return buffer != null; }

  public synchronized void draw() { if (isBuffered()) synchronized (tree) {} }

  public void layOut() { synchronized (tree) { synchronized (this) {} } }
}
