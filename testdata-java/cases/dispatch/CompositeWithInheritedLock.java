// Each kind of node only calls down its tree.
// expect: none
package dispatch.compositewithinheritedlock;

import java.util.ArrayList;
import java.util.List;

public class CompositeWithInheritedLock {
  public abstract static class Node {
    protected final Object lock = new Object();

    public abstract void paint();
  }

  public static class Group extends Node {
    private final List<Node> children = new ArrayList<>();

    public void add(Node child) { children.add(child); }

    public void paint() { synchronized (lock) { for (Node child : children) child.paint(); } }
  }

  public static class Border extends Node {
    private final Node inner;

    public Border(Node inner) { this.inner = inner; }

    public void paint() { synchronized (lock) { inner.paint(); } }
  }
}
