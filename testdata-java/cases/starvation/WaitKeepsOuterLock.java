// wait gives up its own monitor, but keeps the outer one that the UI thread wants.
// expect: ui-starvation
package starvation.waitkeepsouterlock;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;

public class WaitKeepsOuterLock {
  private final Object signal = new Object();
  private boolean arrived;

  @WorkerThread
  public synchronized void receive() throws InterruptedException {
    synchronized (signal) { while (!arrived) signal.wait(); } // !
  }

  @WorkerThread
  public void deliver() { synchronized (signal) { arrived = true; signal.notifyAll(); } }

  @UiThread
  public boolean status() { synchronized (this) { return arrived; } } // !
}
