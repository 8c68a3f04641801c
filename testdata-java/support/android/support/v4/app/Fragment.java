package android.support.v4.app;

public class Fragment {
  public void onResume() {}
}
