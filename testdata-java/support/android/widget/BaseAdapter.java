package android.widget;

public abstract class BaseAdapter {
  public abstract android.view.View getView(int position, android.view.View recycled, android.view.ViewGroup parent);
}
