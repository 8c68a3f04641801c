// A helper calls out with its caller's lock still held.
// expect: deadlock
package modes.calleekeepslock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CalleeKeepsLock {
  private final Lock state = new ReentrantLock();
  private final Object sink = new Object();
  private int n;

  public void step() {
    state.lock();
    try { emit(); } finally { state.unlock(); }
  }

  private void emit() {
    synchronized (sink) { n++; } // !
  }

  public void replay() {
    synchronized (sink) {
      state.lock(); // !
      try { n--; } finally { state.unlock(); }
    }
  }
}
