// An inherited method goes up the tree while the branch goes down to its leaves.
// expect: deadlock
package order.basegoesuplocked;

import java.util.ArrayList;
import java.util.List;

public class BaseGoesUpLocked {
  public abstract static class Node {
    protected Branch parent;
    protected int size;

    public void grow() { synchronized (this) { size++; parent.changed(); } }
  }

  public static class Leaf extends Node { public synchronized int size() { return size; } }

  public static class Branch extends Node {
    private final List<Leaf> leaves = new ArrayList<>();

    public synchronized void add(Leaf leaf) { leaves.add(leaf); leaf.parent = this; }

    synchronized void changed() { size++; }

    public synchronized void total() { for (Leaf leaf : leaves) size += leaf.size(); }
  }
}
