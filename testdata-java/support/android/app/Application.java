package android.app;

public class Application extends android.content.ContextWrapper {
  public void onCreate() {}
}
