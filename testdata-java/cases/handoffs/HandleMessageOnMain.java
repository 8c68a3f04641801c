// handleMessage runs on the handler's looper, here the main one.
// expect: ui-io
package handoffs.handlemessageonmain;

import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import java.io.File;

public class HandleMessageOnMain {
  private static final class Saver extends Handler {
    Saver(Looper looper) { super(looper); }
    @Override public void handleMessage(Message message) { new File("journal").delete(); } // !
  }

  private final Handler saver;

  public HandleMessageOnMain() {
    saver = new Saver(Looper.getMainLooper());
  }

  public void save() { saver.sendEmptyMessage(1); }
}
