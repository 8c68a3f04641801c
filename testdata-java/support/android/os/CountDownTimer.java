package android.os;

public abstract class CountDownTimer {
  public CountDownTimer(long total, long interval) {}
  public abstract void onFinish();
  public final native CountDownTimer start();
}
