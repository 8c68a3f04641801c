// The helper starts both threads, and the one that is joined takes no lock.
// expect: none
package waits.joinsotherthreadfromhelper;

public class JoinsOtherThreadFromHelper {
  private Thread worker;
  private Thread logger;

  public void start() {
    worker = spawn(this::work);
    logger = spawn(() -> System.out.println("started"));
  }

  private static Thread spawn(Runnable task) {
    Thread thread = new Thread(task);
    thread.start();
    return thread;
  }

  private synchronized void work() {}

  public synchronized void stop() throws InterruptedException { logger.join(); }
}
