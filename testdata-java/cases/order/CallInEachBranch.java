// The second branch has the flag's value that `reverse` needs.
// expect: deadlock
package order.callineachbranch;

public class CallInEachBranch {
  private final Object a = new Object(), b = new Object();
  private final boolean isEager;

  public CallInEachBranch(boolean isEager) { this.isEager = isEager; }

  public void either() {
    if (isEager) { nest(); System.gc(); } else nest();
  }

  public void reverse() {
    if (!isEager) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
