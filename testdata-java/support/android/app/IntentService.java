package android.app;

public abstract class IntentService extends Service {
  public IntentService(String name) {}
  @Override public android.os.IBinder onBind(android.content.Intent intent) { return null; }
  protected abstract void onHandleIntent(android.content.Intent intent);
}
