// On its own thread the join fails at once.
// expect: none
package itself.interruptsbeforejoin;

public class InterruptsBeforeJoin extends Thread {
  @Override public void run() { close(); }

  public void close() {
    interrupt();
    try { join(); } catch (InterruptedException expected) {}
  }
}
