// The only `exit` under the lock comes before the hook is added.
// expect: none
package waits.exitsbeforehookexists;

public class ExitsBeforeHookExists {
  public synchronized void start(int port) {
    if (port < 0) System.exit(2);
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  private synchronized void stop() {}
}
