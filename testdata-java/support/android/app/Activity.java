package android.app;

public class Activity extends android.content.ContextWrapper {
  protected void onCreate(android.os.Bundle state) {}
  protected void onStart() {}
  protected void onRestart() {}
  protected void onResume() {}
  protected void onPause() {}
  protected void onStop() {}
  protected void onDestroy() {}
  public final native void runOnUiThread(Runnable action);
}
