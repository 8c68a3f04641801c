// checkState on a negated looper test says that this is not the UI thread.
// expect: none
package threads.preconditionnotmain;

import android.os.Looper;
import com.google.common.base.Preconditions;
import java.io.File;

public class PreconditionNotMain {
  public void wipe(File file) {
    Preconditions.checkState(Looper.myLooper() != Looper.getMainLooper(), "wrong thread");
    file.delete();
  }
}
