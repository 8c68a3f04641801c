// The cycle is in the part, however many fields hold one.
// expect: deadlock
package heap.onefaultintwoparts;

public class OneFaultInTwoParts {
  public static final class Part {
    private final Object a = new Object();
    private final Object b = new Object();

    public void forward() { synchronized (a) { synchronized (b) {} } } // !

    public void back() { synchronized (b) { synchronized (a) {} } } // !
  }

  private final Part left = new Part();
  private final Part right = new Part();

  public void forward() { left.forward(); right.forward(); }

  public void back() { left.back(); right.back(); }
}
