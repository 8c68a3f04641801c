// Only the second caller's command gets to the lock.
// expect: deadlock
package order.secondcallerpassesotherclass;

public class SecondCallerPassesOtherClass {
  private final Object a = new Object(), b = new Object();

  static class Command { boolean isControl() { return false; } }

  static class Control extends Command { boolean isControl() { return true; } }

  private void run(Command command) { if (command.isControl()) synchronized (b) {} }

  public void first() { synchronized (a) { run(new Command()); } }

  public void second() { synchronized (a) { run(new Control()); } }

  public void reverse() { synchronized (b) { synchronized (a) {} } }
}
