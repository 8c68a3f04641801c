// The helpers give the permit back before it is taken again.
// expect: none
package itself.permitbyhelpersinturn;

import java.util.concurrent.Semaphore;

public class PermitByHelpersInTurn {
  private final Semaphore gate = new Semaphore(1);

  private void enter() { gate.acquireUninterruptibly(); }

  private void leave() { gate.release(); }

  public void close() { enter(); try {} finally { leave(); } }

  public void reopen() { close(); enter(); leave(); }
}
