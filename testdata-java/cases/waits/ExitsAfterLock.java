// The lock is free when the hook runs.
// expect: none
package waits.exitsafterlock;

public class ExitsAfterLock {
  private boolean isRunning = true;

  public void start() { Runtime.getRuntime().addShutdownHook(new Thread(this::stop)); }

  private synchronized void stop() { isRunning = false; }

  public void fail() {
    synchronized (this) { isRunning = false; }
    System.exit(1);
  }
}
