package android.os;

public final class Message {
  public int what;
  public Object obj;
  public native void sendToTarget();
}
