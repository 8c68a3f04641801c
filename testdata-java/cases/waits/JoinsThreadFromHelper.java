// A helper starts the thread and returns it, and the field that it goes into is joined.
// expect: wait-deadlock
package waits.joinsthreadfromhelper;

public class JoinsThreadFromHelper {
  private Thread worker;

  public void start() { worker = spawn(this::work); }

  private static Thread spawn(Runnable task) {
    Thread thread = new Thread(task);
    thread.start();
    return thread;
  }

  private synchronized void work() {}

  public synchronized void stop() throws InterruptedException { worker.join(); } // !
}
