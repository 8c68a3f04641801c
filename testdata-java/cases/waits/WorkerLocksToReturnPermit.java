// The worker needs the producer's lock before it gives a permit back.
// expect: wait-deadlock
package waits.workerlockstoreturnpermit;

import java.util.concurrent.*;

public class WorkerLocksToReturnPermit {
  private final Semaphore slots = new Semaphore(8);
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private int written;

  public WorkerLocksToReturnPermit() { new Thread(this::write).start(); }

  private void write() {
    try {
      while (true) { lines.take(); synchronized (this) { written++; } slots.release(); } // !
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  public synchronized void log(String line) throws InterruptedException { slots.acquire(); lines.add(line); } // !
}
