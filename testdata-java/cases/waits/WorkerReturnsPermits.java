// With no permit left the queue has lines, so the worker goes on.
// expect: none
package waits.workerreturnspermits;

import java.util.concurrent.*;

public class WorkerReturnsPermits {
  private final Semaphore slots = new Semaphore(8);
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private int written;

  public WorkerReturnsPermits() { new Thread(this::write).start(); }

  private void write() {
    try {
      while (true) { lines.take(); written++; slots.release(); }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  public synchronized void log(String line) throws InterruptedException { slots.acquire(); lines.add(line); }
}
