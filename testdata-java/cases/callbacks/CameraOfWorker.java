// The camera is not known to call back on the UI thread.
// expect: none
package callbacks.cameraofworker;

import android.app.Activity;
import android.hardware.Camera;
import java.io.File;

public class CameraOfWorker extends Activity {
  @Override protected void onResume() { new Thread(this::shoot).start(); }

  private void shoot() {
    Camera.open().takePicture(null, null, (data, camera) -> new File("last.jpg").delete());
  }
}
