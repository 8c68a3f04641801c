// It holds nothing while the looper's tasks end.
// expect: none
package waits.joinslooperunlocked;

import android.os.Handler;
import android.os.HandlerThread;

public class JoinsLooperUnlocked {
  private final HandlerThread thread = new HandlerThread("ticks");
  private int ticks;

  public void start() { thread.start(); new Handler(thread.getLooper()).post(this::tick); }

  private synchronized void tick() { ticks++; }

  public void stop() throws InterruptedException { thread.quitSafely(); thread.join(); }
}
