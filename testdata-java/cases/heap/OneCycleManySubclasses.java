// Two subclasses make the base class's cycle: that is one finding.
// expect: deadlock
package heap.onecyclemanysubclasses;

public class OneCycleManySubclasses {
  static final Object TREE = new Object();

  public static class Widget {
    public void layOut() { synchronized (TREE) { synchronized (this) {} } } // !
  }

  public static class Label extends Widget {
    public synchronized void setText() { synchronized (TREE) {} } // !
  }

  public static class Table extends Widget {
    public synchronized void clear() { synchronized (TREE) {} } // !
  }
}
