// The hook sets a flag that keeps `stop` from calling `exit` again.
// expect: none
package waits.exitsonlyifnotstopping;

public class ExitsOnlyIfNotStopping {
  private volatile boolean isInHook;

  public void start() { Runtime.getRuntime().addShutdownHook(new Thread(() -> { isInHook = true; stop(); })); }

  public void stop() { if (!isInHook) System.exit(0); }
}
