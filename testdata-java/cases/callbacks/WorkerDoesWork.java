// Worker.doWork runs in the background.
// expect: none
package callbacks.workerdoeswork;

import androidx.work.Worker;
import java.io.IOException;
import okhttp3.Call;

public class WorkerDoesWork extends Worker {
  Call upload;

  @Override public Result doWork() {
    try { upload.execute(); } catch (IOException e) { return null; }
    return Result.success();
  }
}
