// A helper joins the thread that it is given, under its caller's lock.
// expect: wait-deadlock
package waits.joinsparameter;

public class JoinsParameter {
  private final Object files = new Object(), progress = new Object();
  private int copied;

  public void copy() throws InterruptedException {
    Thread copier = new Thread(() -> { synchronized (files) { copied++; } }); // !
    copier.start();
    synchronized (files) { finish(copier); } // !
  }

  private static void finish(Thread thread) throws InterruptedException { thread.join(); } // !
}
