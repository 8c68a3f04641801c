package android.content;

public abstract class Context {
  public native int checkPermission(String permission, int pid, int uid);
  public native int checkSelfPermission(String permission);
  public native SharedPreferences getSharedPreferences(String name, int mode);
  public native android.os.Looper getMainLooper();
  public native java.util.concurrent.Executor getMainExecutor();
  public native Intent registerReceiver(BroadcastReceiver receiver, IntentFilter filter);
  public native Intent registerReceiver(BroadcastReceiver receiver, IntentFilter filter, String permission, android.os.Handler scheduler);
  public native java.io.FileOutputStream openFileOutput(String name, int mode) throws java.io.FileNotFoundException;
}
