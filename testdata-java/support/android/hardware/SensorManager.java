package android.hardware;

public abstract class SensorManager {
  public native boolean registerListener(SensorEventListener listener, Sensor sensor, int period);
  public native boolean registerListener(SensorEventListener listener, Sensor sensor, int period, android.os.Handler handler);
}
