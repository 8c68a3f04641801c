// The class lock lets one thread at a time take two objects' locks.
// expect: none
package heap.swapunderclasslock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SwapUnderClassLock {
  private final Lock lock = new ReentrantLock();
  private int value;

  public static synchronized void swap(SwapUnderClassLock a, SwapUnderClassLock b) {
    a.lock.lock();
    try {
      b.lock.lock();
      try { int old = a.value; a.value = b.value; b.value = old; } finally { b.lock.unlock(); }
    } finally { a.lock.unlock(); }
  }
}
