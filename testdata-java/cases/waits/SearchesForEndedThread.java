// Each turn tests another thread.
// expect: none
package waits.searchesforendedthread;

public class SearchesForEndedThread {
  private final Thread[] workers = new Thread[4];

  public synchronized void start(int slot) {
    workers[slot] = new Thread(this::flush);
    workers[slot].start();
  }

  private synchronized void flush() {}

  public synchronized int freeSlot() {
    int slot = 0;
    while (workers[slot].isAlive()) slot++;
    return slot;
  }
}
