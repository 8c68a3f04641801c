// Each call makes its own object, whose one thread takes both orders in turn.
// expect: none
package heap.eachcallhasitsownworker;

public class EachCallHasItsOwnWorker {
  public static class Worker {
    private final Object input = new Object();
    private final Object output = new Object();

    private void run() {
      synchronized (input) { synchronized (output) {} }
      synchronized (output) { synchronized (input) {} }
    }
  }

  public static Worker start() {
    Worker worker = new Worker();
    new Thread(worker::run).start();
    return worker;
  }
}
