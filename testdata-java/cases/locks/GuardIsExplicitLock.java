// An explicit lock guards both orders.
// expect: none
package locks.guardisexplicitlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardIsExplicitLock {
  private final Lock gate = new ReentrantLock();
  private final Object head = new Object(), tail = new Object();
  private int n;

  public void push() {
    gate.lock();
    try { synchronized (head) { synchronized (tail) { n++; } } } finally { gate.unlock(); }
  }

  public void pop() {
    gate.lock();
    try { synchronized (tail) { synchronized (head) { n--; } } } finally { gate.unlock(); }
  }
}
