// A message's task runs on its handler's thread.
// expect: ui-io
package handoffs.messagewithtasktomain;

import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import java.io.File;

public class MessageWithTaskToMain {
  private final Handler handler = new Handler(Looper.getMainLooper());

  public void discard(File draft) { Message.obtain(handler, () -> draft.delete()).sendToTarget(); } // !
}
