package androidx.fragment.app;

public class Fragment {
  public void onViewCreated(android.view.View view, android.os.Bundle state) {}
  public void onStop() {}
}
