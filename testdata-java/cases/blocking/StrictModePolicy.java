// Code that tells StrictMode of a disk read is about to do one.
// expect: ui-io
package blocking.strictmodepolicy;

import androidx.annotation.UiThread;
import dalvik.system.BlockGuard;

public class StrictModePolicy {
  @UiThread
  public void read() { BlockGuard.getThreadPolicy().onReadFromDisk(); } // !
}
