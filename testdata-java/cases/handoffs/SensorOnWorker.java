// The activity registers itself with a worker's handler.
// expect: none
package handoffs.sensoronworker;

import android.app.Activity;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.os.Handler;
import android.os.HandlerThread;
import java.io.File;

public class SensorOnWorker extends Activity implements SensorEventListener {
  public void listen(SensorManager sensors, Sensor sensor) {
    HandlerThread thread = new HandlerThread("work");
    thread.start();
    sensors.registerListener(this, sensor, 0, new Handler(thread.getLooper()));
  }

  @Override public void onSensorChanged(SensorEvent event) { new File("log").delete(); }
}
