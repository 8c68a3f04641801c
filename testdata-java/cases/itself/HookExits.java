// `exit` waits for the hook that calls it.
// expect: self-deadlock
package itself.hookexits;

public class HookExits {
  public void start() { Runtime.getRuntime().addShutdownHook(new Thread(this::stop)); }

  private void stop() { System.exit(0); } // !
}
