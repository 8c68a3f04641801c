// A helper releases its caller's lock around the call.
// expect: none
package modes.calleedropslock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CalleeDropsLock {
  private final Lock state = new ReentrantLock();
  private final Object sink = new Object();
  private int n;

  public void step() {
    state.lock();
    try { emit(); } finally { state.unlock(); }
  }

  private void emit() {
    state.unlock();
    try { synchronized (sink) { n++; } } finally { state.lock(); }
  }

  public void replay() {
    synchronized (sink) {
      state.lock();
      try { n--; } finally { state.unlock(); }
    }
  }
}
