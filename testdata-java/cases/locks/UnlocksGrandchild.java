// The grandchild's lock is another, so the node's is still held.
// expect: deadlock
package locks.unlocksgrandchild;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class UnlocksGrandchild {
  private static final Object ROOT = new Object();
  private final Lock lock = new ReentrantLock();
  public UnlocksGrandchild left, right;

  public void rotate() {
    lock.lock();
    left.right.lock.unlock();
    synchronized (ROOT) {}
    lock.unlock();
  }

  public void reverse() { synchronized (ROOT) { lock.lock(); lock.unlock(); } }
}
