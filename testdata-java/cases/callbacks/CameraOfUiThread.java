// The camera calls back on the thread that opened it.
// expect: ui-io
package callbacks.cameraofuithread;

import android.app.Activity;
import android.hardware.Camera;
import java.io.File;

public class CameraOfUiThread extends Activity {
  @Override protected void onResume() { shoot(); }

  private void shoot() {
    Camera.open().takePicture(null, null, (data, camera) -> new File("last.jpg").delete()); // !
  }
}
