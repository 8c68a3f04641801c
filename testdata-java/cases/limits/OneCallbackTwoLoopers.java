// Only the background handler is sent the message that uses the disk.
// expect: none
// known-false-alarm: ui-io a message is not linked to its case
package limits.onecallbacktwoloopers;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import java.io.File;

public class OneCallbackTwoLoopers {
  private final Handler.Callback callback = message -> message.what == 1 && new File("draft").delete();

  public void start(HandlerThread worker) {
    new Handler(worker.getLooper(), callback).sendEmptyMessage(1);
    new Handler(Looper.getMainLooper(), callback).sendEmptyMessage(2);
  }
}
