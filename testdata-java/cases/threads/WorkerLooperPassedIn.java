// The only looper that the class is given is a worker's.
// expect: none
package threads.workerlooperpassedin;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class WorkerLooperPassedIn {
  public static class Cleaner {
    private final Handler handler;

    public Cleaner(Looper looper) { handler = new Handler(looper); }

    public void discard(File draft) { handler.post(() -> draft.delete()); }
  }

  public void discard(File draft) { new Cleaner(new android.os.HandlerThread("cleaner").getLooper()).discard(draft); }
}
