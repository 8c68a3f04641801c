package android.media;

public class ImageReader {
  public interface OnImageAvailableListener { void onImageAvailable(ImageReader reader); }
  public native void setOnImageAvailableListener(OnImageAvailableListener listener, android.os.Handler handler);
}
