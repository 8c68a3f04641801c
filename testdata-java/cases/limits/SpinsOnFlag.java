// The thread that would set the flag needs the lock that the loop keeps.
// expect: wait-deadlock
// known-miss: wait-deadlock a write to a field is no signal
package limits.spinsonflag;

public class SpinsOnFlag {
  private volatile boolean isOpen;

  public synchronized void open() { isOpen = true; }

  public synchronized void awaitOpen() throws InterruptedException {
    while (!isOpen) Thread.sleep(10);
  }
}
