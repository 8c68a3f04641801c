package android.os;

public class Handler {
  public Handler() {}
  public Handler(Looper looper) {}
  public Handler(Looper looper, Callback callback) {}
  public void handleMessage(Message message) {}
  public final native Looper getLooper();
  public final native boolean post(Runnable task);
  public final native boolean postAtFrontOfQueue(Runnable task);
  public final native boolean postAtTime(Runnable task, long uptimeMillis);
  public final native boolean postDelayed(Runnable task, long delayMillis);
  public final native boolean sendEmptyMessage(int what);
  public interface Callback { boolean handleMessage(Message message); }
  public Handler(Callback callback) {}
  public final native Message obtainMessage(int what, Object obj);
  public final native boolean sendMessage(Message message);
}
