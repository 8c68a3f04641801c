// The command made here answers yes, so the second lock is taken under the first.
// expect: deadlock
package dispatch.testofexacttypeholds;

public class TestOfExactTypeHolds {
  interface Command { boolean isControl(); }
  static final class Data implements Command { public boolean isControl() { return false; } }
  static final class Control implements Command { public boolean isControl() { return true; } }

  private final Object backup = new Object();

  public synchronized void send() { process(new Control()); }

  private void process(Command command) { if (command.isControl()) synchronized (backup) {} }

  public void reconnect() { synchronized (backup) { synchronized (this) {} } }
}
