// A static method takes the explicit locks of two objects of one class.
// expect: deadlock
package heap.swapexplicitlocks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SwapExplicitLocks {
  private final Lock lock = new ReentrantLock();
  private int value;

  public static void swap(SwapExplicitLocks a, SwapExplicitLocks b) {
    a.lock.lock(); // !
    try {
      b.lock.lock(); // !
      try { int old = a.value; a.value = b.value; b.value = old; } finally { b.lock.unlock(); }
    } finally { a.lock.unlock(); }
  }
}
