// The UI thread wants only the monitor that wait gives up.
// expect: none
package starvation.waitgivesupwantedlock;

import androidx.annotation.UiThread;
import androidx.annotation.WorkerThread;

public class WaitGivesUpWantedLock {
  private final Object signal = new Object();
  private boolean arrived;

  @WorkerThread
  public synchronized void receive() throws InterruptedException {
    synchronized (signal) { while (!arrived) signal.wait(); }
  }

  @WorkerThread
  public void deliver() { synchronized (signal) { arrived = true; signal.notifyAll(); } }

  @UiThread
  public boolean status() { synchronized (signal) { return arrived; } }
}
