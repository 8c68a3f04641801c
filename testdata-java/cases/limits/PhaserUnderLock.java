// The other party needs the lock before it arrives.
// expect: wait-deadlock
// known-miss: wait-deadlock a phaser is not linked to its parties
package limits.phaserunderlock;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;

public class PhaserUnderLock {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized void visit() {}

  public synchronized void crawl() {
    Phaser phaser = new Phaser(2);
    pool.execute(() -> {
      visit();
      phaser.arrive();
    });
    phaser.arriveAndAwaitAdvance();
  }
}
