// The lambda that gives the permit back runs only at the end of the block.
// expect: self-deadlock
package itself.permittokentwice;

import java.util.concurrent.*;

public class PermitTokenTwice {
  private final Semaphore mutex = new Semaphore(1);
  private int count;

  private AutoCloseable hold() throws InterruptedException {
    mutex.acquire(); // !
    return () -> mutex.release();
  }

  public void outer() throws Exception { try (AutoCloseable held = hold()) { inner(); } }

  public void inner() throws Exception { try (AutoCloseable held = hold()) { count++; } }
}
