package android.content;

public abstract class Context {
  public native int checkPermission(String permission, int pid, int uid);
  public native int checkSelfPermission(String permission);
  public native SharedPreferences getSharedPreferences(String name, int mode);
  public native android.os.Looper getMainLooper();
  public native java.util.concurrent.Executor getMainExecutor();
}
