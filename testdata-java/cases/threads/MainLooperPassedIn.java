// The only looper that the class is given is the main one.
// expect: ui-io
package threads.mainlooperpassedin;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class MainLooperPassedIn {
  public static class Cleaner {
    private final Handler handler;

    public Cleaner(Looper looper) { handler = new Handler(looper); }

    public void discard(File draft) { handler.post(() -> draft.delete()); }
  }

  public void discard(File draft) { new Cleaner(Looper.getMainLooper()).discard(draft); }
}
