// The helper is given the main looper once, and a worker's once.
// expect: none
package threads.looperhelperforboth;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class LooperHelperForBoth {
  private final Handler ui, worker;

  public LooperHelperForBoth(Looper background) {
    ui = handlerOf(Looper.getMainLooper());
    worker = handlerOf(background);
  }

  private static Handler handlerOf(Looper looper) { return new Handler(looper); }

  public void discard(File draft) { worker.post(() -> draft.delete()); }
}
