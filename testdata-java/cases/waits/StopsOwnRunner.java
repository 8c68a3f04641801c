// `stop` joins a thread that runs this object and needs its lock.
// expect: wait-deadlock
// says: `StopsOwnRunner.thread` runs a `StopsOwnRunner`
package waits.stopsownrunner;

public class StopsOwnRunner implements Runnable {
  private Thread thread;

  public synchronized void start() {
    thread = new Thread(this);
    thread.start();
  }

  public void run() { record(); }

  private synchronized void record() {} // !

  public synchronized void stop() throws InterruptedException { thread.join(); } // !
}
