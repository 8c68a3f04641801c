// checkState on a looper test says that this is the UI thread.
// expect: ui-io
package threads.preconditionmain;

import android.os.Looper;
import com.google.common.base.Preconditions;
import java.io.File;

public class PreconditionMain {
  public void wipe(File file) {
    Preconditions.checkState(Looper.myLooper() == Looper.getMainLooper(), "wrong thread");
    file.delete(); // !
  }
}
