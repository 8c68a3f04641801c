// One way round the endless loop keeps the stripe.
// expect: lock-leak
// known-miss: lock-leak the next turn may be meant to take a further stripe
package limits.workerkeepsstripe;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class WorkerKeepsStripe implements Runnable {
  private final Lock[] stripes = {new ReentrantLock(), new ReentrantLock()};
  private int next, waiting;

  public void run() {
    while (true) {
      Lock stripe = stripes[next++ & 1];
      stripe.lock();
      if (waiting == 0) continue;
      waiting--;
      stripe.unlock();
    }
  }
}
