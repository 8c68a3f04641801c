package android.hardware;

public interface SensorEventListener {
  void onSensorChanged(SensorEvent event);
}
