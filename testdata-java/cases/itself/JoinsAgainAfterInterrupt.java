// The second join has no interrupt to end it.
// expect: self-deadlock
package itself.joinsagainafterinterrupt;

public class JoinsAgainAfterInterrupt extends Thread {
  @Override public void run() { close(); }

  public void close() {
    interrupt();
    while (isAlive()) {
      try { join(); } catch (InterruptedException ignored) {} // !
    }
  }
}
