// A buffer that one side locks first is the one that the other locks last.
// expect: deadlock
package heap.onebuffertwofields;

public class OneBufferTwoFields {
  static final class Buffer { int size; }

  private final Buffer front = new Buffer(), back = new Buffer();

  public synchronized void draw() { synchronized (back) { back.size++; } } // !
  public void show() { synchronized (back) { synchronized (this) { front.size = 0; } } } // !
}
