// Both the handler and the task come out of methods.
// expect: ui-io
package handoffs.returnedhandlerandtask;

import android.os.Handler;
import android.os.Looper;
import java.io.File;

public class ReturnedHandlerAndTask {
  private static Handler target() { return new Handler(Looper.getMainLooper()); }
  private static Runnable cleanUp(File folder) { return () -> folder.delete(); } // !
  public void schedule(File folder) { target().postAtTime(cleanUp(folder), 0); }
}
