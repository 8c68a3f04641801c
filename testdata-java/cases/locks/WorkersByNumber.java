// Each worker has its own number, which picks its order.
// expect: deadlock
package locks.workersbynumber;

public class WorkersByNumber {
  private static final Object A = new Object();
  private static final Object B = new Object();

  private static final class Worker implements Runnable {
    private final int number;

    Worker(int number) { this.number = number; }

    @Override public void run() {
      if (number == 1) synchronized (A) { synchronized (B) {} }
      else synchronized (B) { synchronized (A) {} }
    }
  }

  public static void main(String[] args) {
    for (int number = 1; number < 3; number++) new Thread(new Worker(number)).start();
  }
}
