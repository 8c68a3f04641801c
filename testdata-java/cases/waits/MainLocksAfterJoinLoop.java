// All workers have ended before `main` takes their lock.
// expect: none
package waits.mainlocksafterjoinloop;

public class MainLocksAfterJoinLoop {
  private static int count;

  private static synchronized void count() { count++; }

  public static void main(String[] args) throws InterruptedException {
    Thread[] workers = new Thread[4];
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Thread(MainLocksAfterJoinLoop::count);
      workers[i].start();
    }
    for (Thread worker : workers) worker.join();
    count();
  }
}
