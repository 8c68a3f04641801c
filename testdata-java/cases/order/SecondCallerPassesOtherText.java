// Only the second caller's text gets to the lock, two calls down.
// expect: deadlock
package order.secondcallerpassesothertext;

public class SecondCallerPassesOtherText {
  private final Object a = new Object(), b = new Object();

  private void run(String mode) { if (mode.equals("flush")) synchronized (b) {} }

  private void submit(String mode) { run(mode); }

  public void first() { synchronized (a) { submit("peek"); } }

  public void second() { synchronized (a) { submit("flush"); } }

  public void reverse() { synchronized (b) { synchronized (a) {} } }
}
