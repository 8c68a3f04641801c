// A loop makes a chain of threads and locks whose ends differ.
// expect: none
package order.loopleaveschain;

public class LoopLeavesChain {
  public static void relay(int stations) {
    Object first = new Object(), previous = first;
    for (int i = 0; i < stations; i++) {
      Object from = previous, to = new Object();
      new Thread(() -> pass(from, to)).start();
      previous = to;
    }
    pass(previous, new Object());
  }

  private static void pass(Object from, Object to) { synchronized (from) { synchronized (to) { Thread.yield(); } } }
}
