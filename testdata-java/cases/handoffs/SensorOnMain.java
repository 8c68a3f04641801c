// Sensor events come on the main thread by default.
// expect: ui-io
package handoffs.sensoronmain;

import android.app.Activity;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import java.io.File;

public class SensorOnMain extends Activity implements SensorEventListener {
  public void listen(SensorManager sensors, Sensor sensor) {
    sensors.registerListener(this, sensor, 0);
  }

  @Override public void onSensorChanged(SensorEvent event) { new File("log").delete(); } // !
}
