// An executor's thread has no looper, so the camera calls back elsewhere, and not behind the task.
// expect: none
package handoffs.cameraonexecutor;

import android.hardware.Camera;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class CameraOnExecutor {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  public void shoot() {
    worker.submit(() -> {
      CountDownLatch shown = new CountDownLatch(1);
      Camera.open().takePicture(null, null, (data, camera) -> shown.countDown());
      shown.await();
      return null;
    });
  }
}
