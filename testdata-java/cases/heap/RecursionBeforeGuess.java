// A recursion that takes a lock at each level must not keep the walk from the guessed call.
// expect: deadlock
package heap.recursionbeforeguess;

import java.util.List;
import java.util.concurrent.locks.*;

public class RecursionBeforeGuess {
  public interface Node { Lock childLock(); List<Node> children(); int id(); }

  public static class Real implements Node {
    private final Lock childLock = new ReentrantLock();

    @Override public Lock childLock() { return childLock; }

    @Override public List<Node> children() { return null; }

    @Override public synchronized int id() { return 1; }

    public synchronized void add() { childLock.lock(); childLock.unlock(); } // !
  }

  public static class Dummy implements Node {
    private final Lock childLock = new ReentrantLock();

    @Override public Lock childLock() { return childLock; }

    @Override public List<Node> children() { return null; }

    @Override public int id() { return 0; }
  }

  public void stream(Node node) {
    if (node.childLock().tryLock()) {
      try {
        for (Node child : node.children()) stream(child);
        node.id(); // !
      } finally { node.childLock().unlock(); }
    }
  }
}
