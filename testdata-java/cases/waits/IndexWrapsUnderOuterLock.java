// The two writes of the index are one change, not a count in and out.
// expect: wait-deadlock
package waits.indexwrapsunderouterlock;

public class IndexWrapsUnderOuterLock {
  private final Object ring = new Object();
  private int head, tail;

  public synchronized void put() {
    synchronized (ring) { if (++tail == 8) tail = 0; ring.notifyAll(); }
  }

  public synchronized void take() throws InterruptedException {
    synchronized (ring) { while (head == tail) ring.wait(); head++; } // !
  }
}
