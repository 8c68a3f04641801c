// `stop` joins the thread with no lock held.
// expect: none
package waits.stopsownrunnerunlocked;

public class StopsOwnRunnerUnlocked implements Runnable {
  private Thread thread;

  public synchronized void start() {
    thread = new Thread(this);
    thread.start();
  }

  public void run() { record(); }

  private synchronized void record() {}

  public void stop() throws InterruptedException { thread.join(); }
}
