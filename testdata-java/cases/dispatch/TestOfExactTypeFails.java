// The command made here answers no, so the second lock is never taken under the first.
// expect: none
package dispatch.testofexacttypefails;

public class TestOfExactTypeFails {
  interface Command { boolean isControl(); }
  static final class Data implements Command { public boolean isControl() { return false; } }
  static final class Control implements Command { public boolean isControl() { return true; } }

  private final Object backup = new Object();

  public synchronized void send() { process(new Data()); }

  private void process(Command command) { if (command.isControl()) synchronized (backup) {} }

  public void reconnect() { synchronized (backup) { synchronized (this) {} } }
}
