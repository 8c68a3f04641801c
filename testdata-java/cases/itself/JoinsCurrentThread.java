// A thread joins itself.
// expect: self-deadlock
package itself.joinscurrentthread;

public class JoinsCurrentThread {
  public void linger() throws InterruptedException { Thread.currentThread().join(); } // !
}
