// The flag is state that the class itself flips, so both orders can be taken at once.
// expect: deadlock
package heap.oppositestates;

public class OppositeStates {
  private final Object queue = new Object();
  private volatile boolean async;

  public void toggle() { async = !async; }

  public boolean isAsync() { return async; }

  public void wake() { synchronized (queue) { if (isAsync()) synchronized (this) {} } }

  public synchronized void start() { if (!isAsync()) synchronized (queue) {} }
}
