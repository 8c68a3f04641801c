// A test of the thread's number keeps it from joining itself.
// expect: none
package itself.joinsunlessowntid;

import android.os.Handler;
import android.os.HandlerThread;

public class JoinsUnlessOwnTid {
  private final HandlerThread thread = new HandlerThread("worker");
  private final Handler handler;

  public JoinsUnlessOwnTid() {
    thread.start();
    handler = new Handler(thread.getLooper());
  }

  public void fail() { handler.post(this::close); }

  public void close() {
    try {
      if (android.os.Process.myTid() != thread.getThreadId()) thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
