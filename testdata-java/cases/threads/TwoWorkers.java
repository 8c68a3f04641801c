// Two worker methods can run on two workers.
// expect: deadlock
package threads.twoworkers;

import androidx.annotation.WorkerThread;

public class TwoWorkers {
  private final Object tiles = new Object(), decoder = new Object();
  private int n;

  @WorkerThread
  public void load() { synchronized (tiles) { synchronized (decoder) { n++; } } } // !

  @WorkerThread
  public void recycle() { synchronized (decoder) { synchronized (tiles) { n--; } } } // !
}
