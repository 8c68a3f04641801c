// The other party needs the lock only once both have arrived.
// expect: none
package waits.phaserasstartgate;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;

public class PhaserAsStartGate {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized void visit() {}

  public synchronized void crawl() {
    Phaser phaser = new Phaser(2);
    pool.execute(() -> {
      phaser.arriveAndAwaitAdvance();
      visit();
    });
    phaser.arriveAndAwaitAdvance();
  }
}
