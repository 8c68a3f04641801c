// The one permit that it waits for is the one that it has just given.
// expect: none
// known-false-alarm: wait-deadlock signals are not counted
package limits.signalsthenwaits;

import java.util.concurrent.Semaphore;

public class SignalsThenWaits {
  private final Semaphore permits = new Semaphore(0);

  public synchronized void pass() throws InterruptedException {
    permits.release();
    permits.acquire();
  }
}
