// The only signal gives back the permit that the same call has taken.
// expect: none
package waits.givesbacktoprivatepart;

import java.util.concurrent.Semaphore;

public class GivesBackToPrivatePart {
  public static class Limit {
    private final Semaphore permits = new Semaphore(4);

    public void enter() throws InterruptedException { permits.acquire(); }

    public void exit() { permits.release(); }
  }

  private final Limit limit = new Limit();

  public synchronized void run(Runnable work) throws InterruptedException {
    limit.enter();
    try {
      work.run();
    } finally {
      limit.exit();
    }
  }
}
