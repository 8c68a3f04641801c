// The loop keeps the lock that the only producer needs.
// expect: wait-deadlock
package waits.pollsuntilitemcomes;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class PollsUntilItemComes {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line) { lines.add(line); }

  public synchronized String next() {
    String line;
    while ((line = lines.poll()) == null) nap(); // !
    return line;
  }

  private static void nap() {
    try { Thread.sleep(5); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
