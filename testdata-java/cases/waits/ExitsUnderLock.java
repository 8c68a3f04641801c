// `exit` waits for the hook, which needs the lock.
// expect: wait-deadlock
package waits.exitsunderlock;

public class ExitsUnderLock {
  private boolean isRunning = true;

  public void start() { Runtime.getRuntime().addShutdownHook(new Thread(this::stop)); }

  private synchronized void stop() { isRunning = false; } // !

  public void fail() {
    synchronized (this) { System.exit(1); } // !
  }
}
