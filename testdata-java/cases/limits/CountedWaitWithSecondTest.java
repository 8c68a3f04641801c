// The wait for a count also tests a flag in each turn.
// expect: wait-deadlock
// known-miss: wait-deadlock only a loop with one test waits for a count
package limits.countedwaitwithsecondtest;

public class CountedWaitWithSecondTest {
  private final Object state = new Object();
  private int active;
  private boolean isVerbose;

  public void setVerbose() { isVerbose = true; }

  private synchronized void enter() { active++; }

  private synchronized void leave() {
    active--;
    notifyAll();
  }

  public void ping() {
    enter();
    leave();
  }

  public void work() {
    enter();
    synchronized (state) { }
    leave();
  }

  public void close() throws InterruptedException {
    synchronized (state) {
      synchronized (this) {
        while (active > 0) {
          if (isVerbose) System.out.println("waiting");
          wait();
        }
      }
    }
  }
}
