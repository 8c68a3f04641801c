// An argument that is an enum constant on one path and null on another can be null.
// expect: deadlock
package dispatch.constantornullpassed;

public class ConstantOrNullPassed {
  enum Mode { FAST }

  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  public void run(boolean isFast) { synchronized (A) { apply(isFast ? Mode.FAST : null); } }

  private void apply(Mode mode) { if (mode == null) synchronized (B) { n++; } }
}
