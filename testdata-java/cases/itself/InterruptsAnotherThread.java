// The interrupt is for the other thread, so the join hangs.
// expect: self-deadlock
package itself.interruptsanotherthread;

public class InterruptsAnotherThread extends Thread {
  private final Thread helper = new Thread();

  @Override public void run() { close(); }

  public void close() {
    helper.interrupt();
    try { join(); } catch (InterruptedException ignored) {} // !
  }
}
