// The joined thread needs a lock that the joiner does not hold.
// expect: none
package waits.joinsparameterotherlock;

public class JoinsParameterOtherLock {
  private final Object files = new Object(), progress = new Object();
  private int copied;

  public void copy() throws InterruptedException {
    Thread copier = new Thread(() -> { synchronized (progress) { copied++; } });
    copier.start();
    synchronized (files) { finish(copier); }
  }

  private static void finish(Thread thread) throws InterruptedException { thread.join(); }
}
