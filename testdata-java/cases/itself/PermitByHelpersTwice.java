// The helpers take the one permit twice.
// expect: self-deadlock
package itself.permitbyhelperstwice;

import java.util.concurrent.Semaphore;

public class PermitByHelpersTwice {
  private final Semaphore gate = new Semaphore(1);

  private void enter() { gate.acquireUninterruptibly(); }

  private void leave() { gate.release(); }

  public void close() { enter(); try {} finally { leave(); } }

  public void reopen() { enter(); try { close(); } finally { leave(); } }
}
