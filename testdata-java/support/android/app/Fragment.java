package android.app;

public class Fragment {
  public void onStart() {}
}
