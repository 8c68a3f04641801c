// The only executor that gets into the field is the UI thread's.
// expect: ui-io
package blocking.mainexecutorbyconstructor;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.concurrent.Executor;

public class MainExecutorByConstructor {
  private final Executor main;

  public MainExecutorByConstructor() { this(new Handler(Looper.getMainLooper())::post); }

  private MainExecutorByConstructor(Executor main) { this.main = main; }

  public void clear() { main.execute(() -> new File("cache").delete()); } // !
}
