// A task on the looper needs the lock that is held across the join.
// expect: wait-deadlock
package waits.joinslooperunderlock;

import android.os.Handler;
import android.os.HandlerThread;

public class JoinsLooperUnderLock {
  private final HandlerThread thread = new HandlerThread("ticks");
  private int ticks;

  public void start() { thread.start(); new Handler(thread.getLooper()).post(this::tick); }

  private synchronized void tick() { ticks++; } // !

  public synchronized void stop() throws InterruptedException { thread.quitSafely(); thread.join(); } // !
}
