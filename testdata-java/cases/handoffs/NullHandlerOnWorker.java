// With no handler, the listener runs on the looper of the caller, which is a worker.
// expect: none
package handoffs.nullhandleronworker;

import android.media.ImageReader;
import androidx.annotation.WorkerThread;
import java.io.File;

public class NullHandlerOnWorker {
  @WorkerThread
  public void listen(ImageReader reader, File last) {
    reader.setOnImageAvailableListener(source -> last.delete(), null);
  }
}
