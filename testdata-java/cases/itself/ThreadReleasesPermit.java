// Each new thread gives back the permit that the next turn waits for.
// expect: none
package itself.threadreleasespermit;

import java.util.List;
import java.util.concurrent.Semaphore;

public class ThreadReleasesPermit {
  private final Semaphore turn = new Semaphore(1);

  public void runAll(List<Runnable> jobs) throws InterruptedException {
    for (Runnable job : jobs) {
      turn.acquire();
      new Thread(() -> {
        try {
          job.run();
        } finally {
          turn.release();
        }
      }).start();
    }
  }
}
