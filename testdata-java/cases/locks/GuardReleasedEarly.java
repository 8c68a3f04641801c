// The guard is released before the reversed pair.
// expect: deadlock
package locks.guardreleasedearly;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class GuardReleasedEarly {
  private final Lock gate = new ReentrantLock();
  private final Object head = new Object(), tail = new Object();
  private int n;

  public void push() {
    gate.lock();
    try { synchronized (head) { synchronized (tail) { n++; } } } finally { gate.unlock(); } // !
  }

  public void pop() {
    gate.lock();
    try { n--; } finally { gate.unlock(); }
    synchronized (tail) { synchronized (head) { n--; } } // !
  }
}
