// The callback that uses the disk is only ever passed to the other method.
// expect: none
package blocking.onecallbacktypetwothreads;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class OneCallbackTypeTwoThreads {
  public interface Done { void done(); }

  private final Executor disk = Executors.newSingleThreadExecutor();
  private final Handler main = new Handler(Looper.getMainLooper());
  private int shown;

  public void onUi(Done callback) { main.post(() -> callback.done()); }

  public void onDisk(Done callback) { disk.execute(() -> callback.done()); }

  public void refresh() {
    onUi(() -> shown++);
    onDisk(() -> new File("cache").delete());
  }
}
