// handleMessage runs on the handler's looper, here a HandlerThread's.
// expect: none
package handoffs.handlemessageonworker;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import java.io.File;

public class HandleMessageOnWorker {
  private static final class Saver extends Handler {
    Saver(Looper looper) { super(looper); }
    @Override public void handleMessage(Message message) { new File("journal").delete(); }
  }

  private final Handler saver;

  public HandleMessageOnWorker() {
    HandlerThread thread = new HandlerThread("saver");
    thread.start();
    saver = new Saver(thread.getLooper());
  }

  public void save() { saver.sendEmptyMessage(1); }
}
