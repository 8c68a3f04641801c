package android.hardware;

public class Camera {
  public interface ShutterCallback { void onShutter(); }
  public interface PictureCallback { void onPictureTaken(byte[] data, Camera camera); }
  public static native Camera open();
  public final native void takePicture(ShutterCallback shutter, PictureCallback raw, PictureCallback jpeg);
}
