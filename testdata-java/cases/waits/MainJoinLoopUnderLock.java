// `main` joins its workers in a loop while it holds their lock.
// expect: wait-deadlock
package waits.mainjoinloopunderlock;

public class MainJoinLoopUnderLock {
  private static int count;

  private static synchronized void count() { count++; }

  public static void main(String[] args) throws InterruptedException {
    Thread[] workers = new Thread[4];
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Thread(MainJoinLoopUnderLock::count);
      workers[i].start();
    }
    synchronized (MainJoinLoopUnderLock.class) { for (Thread worker : workers) worker.join(); }
  }
}
