package android.media;

public class AudioManager {
  public native int getRingerMode();
  public native int getStreamVolume(int stream);
}
