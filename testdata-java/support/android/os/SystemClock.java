package android.os;

public final class SystemClock {
  public static native void sleep(long millis);
}
