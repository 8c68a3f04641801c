package android.view;

public class View {
  public native void setOnClickListener(OnClickListener listener);
  public native boolean post(Runnable action);
  public native boolean postDelayed(Runnable action, long delayMillis);
  public native void postOnAnimation(Runnable action);
  protected void onDraw(android.graphics.Canvas canvas) {}
  protected void onDetachedFromWindow() {}
  public interface OnClickListener { void onClick(View view); }
}
