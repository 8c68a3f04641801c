// The two buffers have one type, but each field owns its own.
// expect: none
package heap.twoownedbuffers;

public class TwoOwnedBuffers {
  static final class Buffer { int size; }

  private final Buffer front = new Buffer(), back = new Buffer();

  public synchronized void draw() { synchronized (back) { back.size++; } }
  public void show() { synchronized (front) { synchronized (this) { front.size = 0; } } }
}
