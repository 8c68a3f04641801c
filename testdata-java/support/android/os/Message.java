package android.os;

public final class Message {
  public int what;
  public Object obj;
  public static native Message obtain(Handler target, Runnable task);
  public native void sendToTarget();
}
