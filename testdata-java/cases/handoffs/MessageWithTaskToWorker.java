// A message's task runs on its handler's thread, which is a worker.
// expect: none
package handoffs.messagewithtasktoworker;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Message;
import androidx.annotation.UiThread;
import java.io.File;

public class MessageWithTaskToWorker {
  @UiThread
  public void discard(File draft) {
    HandlerThread thread = new HandlerThread("worker");
    thread.start();
    Message.obtain(new Handler(thread.getLooper()), () -> draft.delete()).sendToTarget();
  }
}
