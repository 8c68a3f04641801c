// Each side waits in one semaphore under the lock that the other needs to signal it.
// expect: wait-deadlock
// expect: wait-deadlock
package waits.bufferofhandmadesemaphores;

public class BufferOfHandMadeSemaphores {
  private static class Counter {
    private int count;

    Counter(int count) { this.count = count; }

    synchronized void down() throws InterruptedException {
      while (count == 0) wait();
      count--;
    }

    synchronized void up() { count++; notifyAll(); }
  }

  private final Counter filled = new Counter(0), free = new Counter(8);

  public synchronized void put() throws InterruptedException { free.down(); filled.up(); }

  public synchronized void take() throws InterruptedException { filled.down(); free.up(); }
}
