// Android's UI thread is called main.
// expect: none
// known-false-alarm: ui-io a thread's name is not known
package limits.threadbyname;

import androidx.annotation.UiThread;
import java.io.File;

public class ThreadByName {
  @UiThread
  public void discard(File file) { if (!"main".equals(Thread.currentThread().getName())) file.delete(); }
}
