// An executor's thread has no looper, so the camera calls back on the UI thread, and not behind the task.
// expect: ui-io
package handoffs.cameraonexecutor;

import android.hardware.Camera;
import java.io.File;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class CameraOnExecutor {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  public void shoot(File last) {
    worker.submit(() -> {
      CountDownLatch shown = new CountDownLatch(1);
      Camera.open().takePicture(null, null, (data, camera) -> {
        last.delete(); // !
        shown.countDown();
      });
      shown.await();
      return null;
    });
  }
}
