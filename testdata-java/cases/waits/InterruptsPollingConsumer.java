// The interrupt ends the sleep between two polls.
// expect: none
package waits.interruptspollingconsumer;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class InterruptsPollingConsumer {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Thread consumer = new Thread(this::consume);

  private void consume() {
    try {
      while (true) if (lines.poll() == null) Thread.sleep(5);
    } catch (InterruptedException end) {
      return;
    }
  }

  public void start() { consumer.start(); }

  public synchronized void add(String line) { lines.offer(line); }

  public synchronized void stop() throws InterruptedException {
    consumer.interrupt();
    consumer.join();
  }
}
